import { plainWords } from "../support/text.js";

/** What a header says its column holds. */
export type HeaderMeaning =
  | "number"
  | "studentId"
  | "id"
  | "login"
  | "email"
  | "github"
  | "previous"
  | "name"
  | "student"
  | "given"
  | "family"
  | "secondFamily"
  | "role"
  | "status";

// Headers in English, German, French and Spanish, run together, without accents or small words.
const HEADERS: Readonly<Record<HeaderMeaning, string>> = {
  number: `studentnumber studentno studentnum studentnr idnumber idno idnum sisuserid sisid orgdefinedid sid
    emplid bannerid matricnumber matricno matriculationnumber registrationnumber regno rollnumber rollno
    candidatenumber enrollmentnumber enrolmentnumber identificationnumber admissionnumber
    idnummer matrikelnummer matrikelnr matrikel matrnr matnr mtknr studentennummer schulernummer
    numeroidentification numeroetudiant noetudiant netudiant numetudiant codeetudiant matricule codepermanent
    numeroid numeroidentificacion numeroestudiante numeroalumno numeromatricula matricula nia niu
    codigoestudiante codigoalumno`,
  studentId: `studentid stuid pupilid learnerid campusid universityid schoolid uin
    studentenid idetudiant identifiantetudiant idestudiante idalumno`,
  id: "id identifier userid uid kennung identifiant identificador identificacion",
  login: `username user login loginid loginname sisloginid netid eid
    anmeldename benutzername benutzerkennung nutzername nomutilisateur nombreusuario usuario`,
  email: `email emails emailaddress emailaddresses emailid mail mailaddress emailadresse mailadresse
    courriel adressecourriel adresseemail adressemail adresseelectronique mel adressemel
    correo correoelectronico direccioncorreo direccioncorreoelectronico direccionemail`,
  github: "githubusername githublogin",
  previous: "previousid",
  name: `name names fullname displayname sortablename namelastfirst lastfirst lastnamefirstname firstnamelastname
    firstlastname firstnamesurname surnamefirstname namesurname namen vollstandigername namevorname nachnamevorname
    vornamenachname vornachname nom noms nomcomplet nomprenom prenomnom
    nombre nombres nombrecompleto nombreapellido nombreapellidos apellidosnombre apellidosnombres apellidonombre`,
  student: `student students pupil learner participant studentin studierende studierender teilnehmer teilnehmerin
    schuler schulerin etudiant etudiante etudiants eleve estudiante estudiantes alumno alumna alumnos`,
  given:
    "firstname firstnames first fname givenname givennames given forename forenames vorname vornamen prenom prenoms nombrepila christianname christiannames othernames rufname prenomusuel primernombre",
  family: `lastname last lname surname familyname family nachname familienname zuname nomfamille
    apellido apellidos primerapellido apellido1 apellidopaterno`,
  secondFamily: "segundoapellido apellido2 apellidomaterno",
  role: "role roles rolename courserole rolle rollen rol",
  status: "status registrationstatus enrollmentstatus enrolmentstatus statut estado",
};

const SMALL_WORDS = new Set(
  "de d du del la l el der des of the s e y et und and what is please enter your".split(" "),
);
// Words that say whose column it is and nothing more: "Student Email", "Nom de l'étudiant".
const QUALIFIERS = new Set(
  `student students pupil learner university campus school college institutional official primary legal
   studierenden studenten etudiant eleve estudiante alumno institucional votre tu su ihr ihre dein deine`.split(
    /\s+/,
  ),
);

/** A name to go by, which counts only where there is no other. */
export const PREFERRED = /preferred|preferido|prefere|pref|chosen|lived|bevorzugter/i;
// "First/Middle Name" is as good as "First Name".
const MIDDLE = /(?<=names?)middle(names?|initials?)?|middle(initials?)?|mi$/;

const MEANINGS = new Map(
  Object.entries(HEADERS).flatMap(([meaning, headers]) =>
    headers.split(/\s+/).map((header) => [header, meaning as HeaderMeaning] as const),
  ),
);

/** What a header means, whatever its case, accents, spacing and punctuation. */
export function meaningOf(header: string): HeaderMeaning | undefined {
  if (header.length > 80 || /@|\d\d/.test(header) || !/[a-z]/i.test(header)) return undefined;
  const spelt = header.replace(/^\s*student\s*#\s*$/i, "student number").replace(/([a-z])([A-Z])/g, "$1 $2");
  // A remark in brackets may be left out, unless it has a number: "Name (7)" is an assignment.
  return lookUp(spelt) ?? (spelt.includes("(") ? lookUp(spelt.replace(/\([^()\d]*\)/g, "")) : undefined);
}

function lookUp(header: string): HeaderMeaning | undefined {
  const all = plainWords(header);
  // "E-mail" keeps its first letter, which elsewhere is a small word.
  const words = all.filter((word, at) => !SMALL_WORDS.has(word) || (word === "e" && all[at + 1] === "mail"));
  const whole = MEANINGS.get(all.join("")) ?? MEANINGS.get(words.join(""));
  if (whole) return whole;
  const own = words.filter((word) => !QUALIFIERS.has(word));
  const rest = MEANINGS.get(own.join(""));
  if (rest) return rest === "id" ? "studentId" : rest;
  const hasPart = own.some((word) => /^(first|given|last)/.test(word));
  const name = own.join("").replace(PREFERRED, "");
  const meaning = MEANINGS.get(hasPart ? name.replace(MIDDLE, "") : name);
  return meaning === "given" || meaning === "family" || meaning === "name" ? meaning : undefined;
}
