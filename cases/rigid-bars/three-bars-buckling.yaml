format: 1
title:
  en: "Three rigid bars under axial forces: buckling and vibration"
  it: "Tre aste rigide soggette a forze assiali: instabilità e vibrazioni"
source:
  en: Capitolo secondo, *Vibrazioni*, problem 7, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 7, come stampato nella nostra copia
problem:
  en: >
    Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
    join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints.
    Axial forces $\alpha F$ at A and $2 \alpha F$ at B push towards the pin. Find the critical values of $\alpha$ and
    their shapes, and how the natural frequencies vary with $\alpha$. Then write the equations of motion in the
    coordinates of the buckling shapes, scaled to the strain energy $\epsilon$.
  it: >
    Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le uniscono in B e in C due conci
    elastici di rigidezza $2k$ e $k$, e nelle loro mezzerie sono concentrate le masse $m$, $2m$ e $3m$.
    Due forze assiali, $\alpha F$ in A e $2 \alpha F$ in B, spingono verso la cerniera. Trovare i valori critici di
    $\alpha$ con le loro deformate, e come le pulsazioni proprie variano con $\alpha$. Scrivere poi le equazioni del
    moto nelle coordinate delle deformate critiche, normalizzate all’energia elastica $\epsilon$.

parameters:
  a: {unit: m, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  m: {unit: kg, meaning: {en: Mass on the first bar, it: Massa sulla prima asta}}
  k: {unit: N*m, meaning: {en: Stiffness of the hinge at C, it: Rigidezza del concio in C}}
  F: {unit: N, meaning: {en: Axial force at A, it: Forza assiale in A}}
  epsilon: {unit: N*m, meaning: {en: Strain energy of a normalised shape, it: Energia elastica di una forma normalizzata}}

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: 2*a, D: 3*a}
  supports: {A: roller, D: pin}
  rotational_springs: {B: 2*k, C: k}
  masses: [{at: a/2, mass: m}, {at: 3*a/2, mass: 2*m}, {at: 5*a/2, mass: 3*m}]
  axial_forces: {A: F, B: 2*F}
  coordinates: [{rotation: [A, B]}, {rotation: [C, D]}]

analyses:
  critical: {kind: buckling, normalize: first}
  # The second value is any that is not special: the closed form (128) is tested there.
  curves: {kind: stability, load_factor: [0, 0.3*k/(F*a)]}

definitions:
  M: model.mass
  K: model.stiffness
  P: model.geometric
  alpha: curves.load_factor[2]
  alpha_1: critical.factor[1]
  alpha_2: critical.factor[2]
  w: model.shortening
  shapes: sqrt(2*epsilon) * curves.buckling_matrix
  # The roots are ω² = s ∓ √(s² − d), with s = s0 + s1 α and d = d0 + d1 α + d2 α².
  s0: trace(inv(M) * K)/2
  s1: -trace(inv(M) * P)/2
  d0: det(K)/det(M)
  d1: -d0*trace(inv(K) * P)
  d2: det(P)/det(M)

references:
  - quantity: "[w[A, 1, 1]/2, w[A, 2, 2]/2, w[A, 1, 2]]"
    label: {en: Coefficients of $w_A$, it: Coefficienti di $w_A$}
    where: &start {en: before (121), it: prima della (121)}
    times: a/2
    printed: [2, 2, 2]
  - quantity: "[w[B, 1, 1]/2, w[B, 2, 2]/2, w[B, 1, 2]]"
    label: {en: Coefficients of $w_B$, it: Coefficienti di $w_B$}
    where: *start
    times: a/2
    printed: [1, 2, 2]
  - quantity: "[P[1, 1]/2, P[2, 2]/2, P[1, 2]]"
    label: {en: Coefficients of the forces’ work, it: Coefficienti del lavoro delle forze}
    where: (121)
    times: F*a/2
    printed: [4, 6, 6]
  - {quantity: model.stiffness, where: (122), times: k, printed: [[9, 6], [6, 6]]}
  - {quantity: model.geometric, where: (122), times: F*a, printed: [[4, 3], [3, 6]]}
  - {quantity: critical.factor, where: (123), times: k/(F*a), printed: ["0,528", "2,272"]}
  - {quantity: "critical.shape[1]", label: '$\mathbf{a}_1$', where: (124), printed: [1, "-1,560"]}
  - {quantity: "critical.shape[2]", label: '$\mathbf{a}_2$', where: (124), printed: [1, "-0,107"]}
  - quantity: K[2]/2
    label: {en: "Second row of $\\mathbf{K}/2$", it: "Seconda riga di $\\mathbf{K}/2$"}
    where: (125)
    times: k
    printed: [3, 3]
  - quantity: -M[2]/2
    label: {en: "Second row of $-\\mathbf{M}/2$", it: "Seconda riga di $-\\mathbf{M}/2$"}
    where: (125)
    times: m*a^2
    printed: [-5/8, 1/4]
    erratum:
      corrected: [1/4, -5/8]
      reason: &swapped
        en: In the second equation $\varphi_1$ and $\varphi_2$ have changed places. In (126) they are right.
        it: Nella seconda equazione $\varphi_1$ e $\varphi_2$ sono scambiate. Nella (126) sono al loro posto.
  - quantity: -P[2]/2
    label: {en: "Second row of $-\\mathbf{P}/2$", it: "Seconda riga di $-\\mathbf{P}/2$"}
    where: (125)
    times: F*a
    printed: [-3, -3/2]
    erratum: {corrected: [-3/2, -3], reason: *swapped}
  - {quantity: K/2, label: '$\mathbf{K}/2$', where: "(126), (127)", times: k, printed: [[9/2, 3], [3, 3]]}
  - {quantity: -M/2, label: '$-\mathbf{M}/2$', where: "(126), (127)", times: m*a^2, printed: [[-3/8, 1/4], [1/4, -5/8]]}
  - {quantity: -P/2, label: '$-\mathbf{P}/2$', where: "(126), (127)", times: F*a, printed: [[-2, -3/2], [-3/2, -3]]}
  - quantity: s0
    label: {en: "Before the root, constant term", it: "Fuori della radice, termine costante"}
    where: (128)
    times: k/(m*a^2)
    printed: "15,81"
  - quantity: s1
    label: {en: "Before the root, term in $\\alpha$", it: "Fuori della radice, termine in $\\alpha$"}
    where: (128)
    times: F/(m*a)
    printed: "-9,09"
  - quantity: (m*a)^2*(s0^2 - d0)
    label: {en: "Under the root, constant term", it: "Sotto radice, termine costante"}
    where: (128)
    times: k^2/a^2
    printed: "224,03"
  - quantity: (m*a)^2*(s1^2 - d2)
    label: {en: "Under the root, term in $\\alpha^2$", it: "Sotto radice, termine in $\\alpha^2$"}
    where: (128)
    times: F^2
    printed: "60,835"
  - quantity: (m*a)^2*(2*s0*s1 - d1)
    label: {en: "Under the root, last coefficient", it: "Sotto radice, ultimo coefficiente"}
    where: (128)
    times: k*F/a
    printed: "-226,51"
  - quantity: (m*a)^2*(2*s0*s1 - d1)*alpha
    label: {en: "Under the root, last term", it: "Sotto radice, ultimo termine"}
    where: (128)
    formula: -226.51*k*F/a
    erratum:
      corrected: -27408/121*alpha*k*F/a
      reason:
        en: The factor $\alpha$ is missing, so $\alpha = 0$ would not give (59). The coefficient is $27408/121 = 226.51$.
        it: Manca il fattore $\alpha$, sicché $\alpha = 0$ non darebbe le (59). Il coefficiente è $27408/121 = 226.51$.
  - quantity: (curves.omega_squared[2, 2] - curves.omega_squared[2, 1])/2
    label: $(\omega_2^2 - \omega_1^2)/2$
    where: (128)
    formula: sqrt(224.03*k^2/a^2 + 60.835*alpha^2*F^2 - 226.51*k*F/a)
    erratum:
      corrected: sqrt(27108*k^2/a^2 + 7360*alpha^2*F^2 - 27408*alpha*k*F/a)/(11*m*a)
      reason:
        en: >
          The factor $1/(ma)$ is printed on the first bracket alone, but the root needs it too: without it, the root is
          a force. The correction also has the exact coefficients, and the missing $\alpha$.
        it: >
          Il fattore $1/(ma)$ è stampato solo davanti alla prima parentesi, ma spetta anche alla radice, che altrimenti
          è una forza. La correzione riporta anche i coefficienti esatti e l’$\alpha$ mancante.
  - quantity: curves.unloaded_omega_squared
    where: &after {en: after (128), it: dopo la (128)}
    times: k/(m*a^2)
    printed: ["0,85", "30,79"]
  - {quantity: "critical.polynomial[2:3]", where: *after, formula: [-42/15*k/(F*a), 18/15*k^2/(F^2*a^2)]}
  - quantity: shapes' * K * shapes
    label: '$\mathbf{A}^\mathrm{T} \mathbf{K} \mathbf{A}$'
    where: (142)
    formula: [[2*epsilon, 0], [0, 2*epsilon]]
  - quantity: shapes' * P * shapes
    label: '$\mathbf{A}^\mathrm{T} \mathbf{P} \mathbf{A}$'
    where: (143)
    formula: [[2*epsilon/alpha_1, 0], [0, 2*epsilon/alpha_2]]
  - quantity: model.stiffness
    where: {en: before (150), it: prima della (150)}
    times: k
    printed: [[9, 6], [6, 9]]
    erratum:
      corrected: [[9, 6], [6, 6]]
      reason:
        en: The matrix is (42), whose last entry is $6k$. The result $4.8816$ on the next line is computed with $6k$.
        it: La matrice è la (42), il cui ultimo termine è $6k$. Il risultato $4.8816$ della riga seguente è calcolato con $6k$.
  - quantity: critical.modal_stiffness
    where: {en: before (150) and (151), it: prima delle (150) e (151)}
    times: k
    printed: ["4,8816", "7,7847"]
  - quantity: shapes
    label: $\mathbf{A}$
    where: (150)–(152)
    times: sqrt(2*epsilon/k)
    printed: [["0,4526", "0,3584"], ["-0,7061", "-0,0383"]]
  - quantity: 2*epsilon*curves.mass
    label: $\bar{\mathbf{M}}$
    where: (153), (154)
    times: 2*m*a^2*epsilon/k
    printed: [["1,0964", "0,2907"], ["0,2907", "0,1118"]]
  - {quantity: 1 - alpha_1/alpha_2, label: $1 - \alpha_1/\alpha_2$, where: &end {en: after (154), it: dopo la (154)}, printed: "0,7676"}
  - {quantity: 1 - alpha_2/alpha_1, label: $1 - \alpha_2/\alpha_1$, where: *end, printed: "-3,303"}
  - quantity: -curves.mass[2, 2]
    label: {en: "$-\\bar{M}_{22}$ in the determinant for $\\alpha_2$", it: "$-\\bar{M}_{22}$ nel determinante per $\\alpha_2$"}
    where: *end
    times: 2*m*a^2/k
    printed: "-0,1118"
    erratum:
      corrected: "-0,0559"
      reason:
        en: This one entry has a stray factor 2. In (154) it is $-0.1118 \, m a^2 \omega^2 / k$, and the roots follow from that.
        it: Questo solo termine ha un fattore 2 di troppo. Nella (154) è $-0.1118 \, m a^2 \omega^2 / k$, e da quello discendono le radici.
  - quantity: curves.critical_omega_squared[1]
    label: $\omega^2(\alpha_1)$
    where: *end
    times: k/(m*a^2)
    printed: [0, "22,089"]
    tolerance: 0.3%
    reason: &determinant
      en: The text divides by $\det \bar{\mathbf{M}}$, a small difference of its rounded entries, taken as 0.0381. The exact value is 0.038194.
      it: Il testo divide per $\det \bar{\mathbf{M}}$, piccola differenza dei suoi termini arrotondati, posta pari a 0,0381. Il valore esatto è 0,038194.
  - quantity: curves.critical_omega_squared[2]
    label: $\omega^2(\alpha_2)$
    where: *end
    times: k/(m*a^2)
    printed: ["-9,6929", 0]
    tolerance: 0.3%
    reason: *determinant
  - quantity: -trace(inv(curves.mass))
    label: {en: "Coefficient of $\\omega^2$, for $\\alpha = 0$", it: "Coefficiente di $\\omega^2$, per $\\alpha = 0$"}
    where: *end
    times: k/(m*a^2)
    printed: "-31,71"
    tolerance: 0.3%
    reason: *determinant
  - quantity: 1/det(curves.mass)
    label: {en: "Constant term, for $\\alpha = 0$", it: "Termine noto, per $\\alpha = 0$"}
    where: *end
    times: k^2/(m^2*a^4)
    printed: "26,247"
    tolerance: 0.3%
    reason: *determinant
  - {quantity: "curves.omega_squared[1]", label: $\omega^2(0)$, where: *end, times: k/(m*a^2), printed: ["0,85", "30,8"]}

exercise:
  problem:
    en: >
      Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
      join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints. Take the rotations of
      the two outer bars as coordinates. Axial forces $\alpha F$ at A and $2\alpha F$ at B push towards the pin.
    it: >
      Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le collegano in B e in C conci
      elastici di rigidezza $2k$ e $k$, e portano in mezzeria le masse $m$, $2m$ e $3m$. Si assumano come coordinate
      le rotazioni delle due aste esterne. Le forze assiali $\alpha F$ in A e $2\alpha F$ in B spingono verso la
      cerniera.
  self_contained: true
  ask:
    - quantity: model.geometric
      symbol: P
      text:
        en: Find the geometric matrix.
        it: Determinare la matrice geometrica.
    - quantity: critical.factor
      text:
        en: Find the critical values of $\alpha$.
        it: Determinare i valori critici di $\alpha$.
    - quantity: critical.shape[1]
      text:
        en: Find the first buckling shape, with its first entry set to one.
        it: Determinare la prima deformata critica, con la prima componente uguale a uno.
    - text:
        en: Sketch how $\omega^2$ varies with $\alpha$.
        it: Tracciare l’andamento di $\omega^2$ in funzione di $\alpha$.
