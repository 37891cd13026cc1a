import { fraction, latex, linalg, listOf, problem, symmetric, vector } from "problemsets";

export default problem({
  title: "A projection",
  params: { u: listOf(2, symmetric(4).except(0)), v: listOf(2, symmetric(6).except(0)) },
  derive: ({ u, v }) => ({ along: linalg.dot(u, v), square: linalg.dot(u, u) }),
  where: ({ along }) => along !== 0,
  solve: ({ u, along, square }) => ({ projection: vector(u.map((x) => fraction(along * x, square))) }),
  text: ({ u, v }) => latex`
    Let $\vect{u} = (${u})$ and $\vect{v} = (${v})$. Find $\proj_{\vect{u}} \vect{v}$, the \emph{orthogonal
    projection} of~$\vect{v}$ onto~$\vect{u}$.`,
  solution: ({ along, square, projection }) => latex`
    \[ \proj_{\vect{u}} \vect{v} = \frac{\vect{u} \cdot \vect{v}}{\norm{\vect{u}}^2} \, \vect{u}
       = \frac{${along}}{${square}} \, \vect{u} = ${projection} \]`,
});
