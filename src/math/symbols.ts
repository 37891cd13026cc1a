/** Reads a list such as `alpha:α beta:β` into a map from `\alpha` to `α`. */
export function commandTable(list: string): Map<string, string> {
  const entries = list.trim().split(/\s+/);
  return new Map(
    entries.map((entry) => [`\\${entry.slice(0, entry.indexOf(":"))}`, entry.slice(entry.indexOf(":") + 1)]),
  );
}

/** Symbols that LaTeX has with amsmath and amssymb. Of two names for one character, the usual is first. */
export const SYMBOLS = commandTable(String.raw`
  alpha:α beta:β gamma:γ delta:δ epsilon:ϵ varepsilon:ε zeta:ζ eta:η theta:θ vartheta:ϑ iota:ι kappa:κ
  varkappa:ϰ lambda:λ mu:μ nu:ν xi:ξ pi:π varpi:ϖ rho:ρ varrho:ϱ sigma:σ varsigma:ς tau:τ upsilon:υ phi:ϕ
  varphi:φ chi:χ psi:ψ omega:ω digamma:ϝ Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ
  Psi:Ψ Omega:Ω aleph:ℵ beth:ℶ gimel:ℷ daleth:ℸ hbar:ℏ hslash:ℏ ell:ℓ wp:℘ Re:ℜ Im:ℑ mho:℧ eth:ð imath:ı jmath:ȷ

  infty:∞ partial:∂ nabla:∇ forall:∀ exists:∃ nexists:∄ neg:¬ lnot:¬ emptyset:∅ varnothing:∅ complement:∁
  top:⊤ bot:⊥ angle:∠ measuredangle:∡ sphericalangle:∢ triangle:△ triangledown:▽ square:□ Box:□ lozenge:◊
  Diamond:◊ blacksquare:■ blacktriangle:▲ blacktriangledown:▼ blacklozenge:⧫ bigstar:★ prime:′ backprime:‵
  surd:√ flat:♭ natural:♮ sharp:♯ clubsuit:♣ diamondsuit:♢ heartsuit:♡ spadesuit:♠ checkmark:✓ S:§ P:¶
  pounds:£ yen:¥ #:# &:& $:$ %:% _:_ ldots:… cdots:⋯ vdots:⋮ ddots:⋱ ldotp:.

  pm:± mp:∓ times:× div:÷ cdot:⋅ cdotp:⋅ centerdot:⋅ ast:∗ star:⋆ circ:∘ bullet:∙ cap:∩ cup:∪ setminus:∖
  smallsetminus:∖ wedge:∧ land:∧ vee:∨ lor:∨ oplus:⊕ ominus:⊖ otimes:⊗ oslash:⊘ odot:⊙ uplus:⊎ sqcap:⊓
  sqcup:⊔ dagger:† dag:† ddagger:‡ ddag:‡ wr:≀ amalg:⨿ diamond:⋄ bigcirc:◯ bigtriangleup:△ bigtriangledown:▽
  triangleleft:◃ triangleright:▹ barwedge:⊼ veebar:⊻ dotplus:∔ boxplus:⊞ boxminus:⊟ boxtimes:⊠ boxdot:⊡
  ltimes:⋉ rtimes:⋊ circledast:⊛ circledcirc:⊚ intercal:⊺ Cap:⋒ Cup:⋓ curlywedge:⋏ curlyvee:⋎

  leq:≤ le:≤ geq:≥ ge:≥ neq:≠ ne:≠ leqslant:⩽ geqslant:⩾ leqq:≦ geqq:≧ ll:≪ gg:≫ lll:⋘ ggg:⋙ equiv:≡ approx:≈
  sim:∼ simeq:≃ cong:≅ propto:∝ asymp:≍ doteq:≐ triangleq:≜ approxeq:≊ lesssim:≲ gtrsim:≳ lessapprox:⪅
  gtrapprox:⪆ lessgtr:≶ gtrless:≷ backsim:∽ eqsim:≂ circeq:≗ fallingdotseq:≒ risingdotseq:≓ doteqdot:≑
  thicksim:∼ thickapprox:≈ varpropto:∝ prec:≺ succ:≻ preceq:⪯ succeq:⪰ preccurlyeq:≼ succcurlyeq:≽
  precsim:≾ succsim:≿ in:∈ notin:∉ ni:∋ owns:∋ subset:⊂ supset:⊃ subseteq:⊆ supseteq:⊇ subsetneq:⊊
  supsetneq:⊋ subseteqq:⫅ supseteqq:⫆ subsetneqq:⫋ supsetneqq:⫌ Subset:⋐ Supset:⋑ sqsubset:⊏ sqsupset:⊐
  sqsubseteq:⊑ sqsupseteq:⊒ perp:⟂ mid:∣ parallel:∥ vdash:⊢ dashv:⊣ models:⊨ vDash:⊨ Vdash:⊩ bowtie:⋈
  smile:⌣ frown:⌢ therefore:∴ because:∵ vartriangleleft:⊲ lhd:⊲ vartriangleright:⊳ rhd:⊳ trianglelefteq:⊴
  unlhd:⊴ trianglerighteq:⊵ unrhd:⊵ nless:≮ ngtr:≯ nleq:≰ ngeq:≱ lneq:⪇ gneq:⪈ nsim:≁ ncong:≇ nmid:∤
  nparallel:∦ nsubseteq:⊈ nsupseteq:⊉ nprec:⊀ nsucc:⊁ nvdash:⊬ nvDash:⊭ pitchfork:⋔
  blacktriangleright:▶ blacktriangleleft:◀ lesseqgtr:⋚ gtreqless:⋛ lneqq:≨ gneqq:≩ lessdot:⋖ gtrdot:⋗ backsimeq:⋍
  npreceq:⋠ nsucceq:⋡ ntriangleleft:⋪ ntriangleright:⋫ ntrianglelefteq:⋬ ntrianglerighteq:⋭ bumpeq:≏ eqcirc:≖
  backepsilon:∍ between:≬ leftrightsquigarrow:↭ Rrightarrow:⇛ Lleftarrow:⇚ looparrowright:↬

  to:→ rightarrow:→ leftarrow:← gets:← leftrightarrow:↔ Rightarrow:⇒ Leftarrow:⇐ Leftrightarrow:⇔
  longrightarrow:⟶ longleftarrow:⟵ longleftrightarrow:⟷ Longrightarrow:⟹ Longleftarrow:⟸
  Longleftrightarrow:⟺ mapsto:↦ longmapsto:⟼ uparrow:↑ downarrow:↓ updownarrow:↕ Uparrow:⇑ Downarrow:⇓
  Updownarrow:⇕ nearrow:↗ searrow:↘ swarrow:↙ nwarrow:↖ hookrightarrow:↪ hookleftarrow:↩ rightharpoonup:⇀
  rightharpoondown:⇁ leftharpoonup:↼ leftharpoondown:↽ rightleftharpoons:⇌ leftrightharpoons:⇋
  rightleftarrows:⇄ leftrightarrows:⇆ rightrightarrows:⇉ leftleftarrows:⇇ upuparrows:⇈ downdownarrows:⇊
  twoheadrightarrow:↠ twoheadleftarrow:↞ rightarrowtail:↣ leftarrowtail:↢ rightsquigarrow:⇝ leadsto:⇝
  dashrightarrow:⇢ dashleftarrow:⇠ nrightarrow:↛ nleftarrow:↚ nleftrightarrow:↮ nRightarrow:⇏ nLeftarrow:⇍
  nLeftrightarrow:⇎ circlearrowleft:↺ circlearrowright:↻ curvearrowleft:↶ curvearrowright:↷
  upharpoonright:↾ restriction:↾ upharpoonleft:↿ downharpoonright:⇂ downharpoonleft:⇃ multimap:⊸

  {:{ }:} lbrace:{ rbrace:} lbrack:[ rbrack:] langle:⟨ rangle:⟩ lfloor:⌊ rfloor:⌋ lceil:⌈ rceil:⌉
  vert:| lvert:| rvert:| |:‖ Vert:‖ lVert:‖ rVert:‖ backslash:\

  sum:∑ prod:∏ coprod:∐ int:∫ intop:∫ iint:∬ iiint:∭ oint:∮ oiint:∯ bigcup:⋃ bigcap:⋂ bigvee:⋁ bigwedge:⋀
  bigoplus:⨁ bigotimes:⨂ bigodot:⨀ biguplus:⨄ bigsqcup:⨆
`);

/** Symbols for use inside `\text`. */
export const TEXT_SYMBOLS = commandTable(String.raw`
  #:# &:& $:$ %:% _:_ {:{ }:} textbackslash:\ textasciitilde:~ textasciicircum:^ textless:< textgreater:>
  textbar:| textdollar:$ textunderscore:_ textbraceleft:{ textbraceright:} textendash:– textemdash:—
  textquoteleft:‘ textquoteright:’ textquotedblleft:“ textquotedblright:” textdegree:° textellipsis:…
  ldots:… textdagger:† dag:† ddag:‡ S:§ P:¶ pounds:£ textsterling:£ yen:¥ checkmark:✓ ss:ß ae:æ oe:œ o:ø
  AE:Æ OE:Œ O:Ø i:ı j:ȷ
`);

/** Accents inside `\text`, as combining characters. */
export const TEXT_ACCENTS = commandTable(
  "`:\u0300 ':\u0301 ^:\u0302 ~:\u0303 =:\u0304 u:\u0306 .:\u0307 \":\u0308 r:\u030a H:\u030b v:\u030c c:\u0327",
);

/** Accents in math, as combining characters. */
export const ACCENTS = commandTable(`
  grave:\u0300 acute:\u0301 hat:\u0302 widehat:\u0302 tilde:\u0303 widetilde:\u0303 bar:\u0304 breve:\u0306
  dot:\u0307 ddot:\u0308 dddot:\u20db mathring:\u030a check:\u030c vec:\u20d7 overrightarrow:\u20d7
  overleftarrow:\u20d6 overleftrightarrow:\u20e1
`);

/** Arrows that stretch under their labels. */
export const LONG_ARROWS = commandTable(`
  xrightarrow:→ xleftarrow:← xleftrightarrow:↔ xRightarrow:⇒ xLeftarrow:⇐ xLeftrightarrow:⇔ xmapsto:↦
  xhookrightarrow:↪ xhookleftarrow:↩ xrightleftharpoons:⇌ xleftrightharpoons:⇋
`);

/** Plain characters, and the same raised or lowered, place for place. */
export const RAISED = ["0123456789+−=()in", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ"] as const;
export const LOWERED = ["0123456789+−=()aeoxhklmnpstij", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ"] as const;

/** The colours that both LaTeX's xcolor and browsers know by name, with xcolor's values. */
export const COLOURS = new Map(
  Object.entries({
    black: "000000",
    white: "ffffff",
    gray: "808080",
    darkgray: "404040",
    lightgray: "bfbfbf",
    red: "ff0000",
    green: "00ff00",
    blue: "0000ff",
    cyan: "00aeef",
    magenta: "ec008c",
    yellow: "fff200",
    orange: "ff8000",
    brown: "bf8040",
    lime: "bfff00",
    olive: "808000",
    pink: "ffbfbf",
    purple: "bf0040",
    teal: "008080",
    violet: "800080",
  }),
);
