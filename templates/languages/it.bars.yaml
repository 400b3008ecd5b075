model:
  results:
    deflection: Spostamenti dei nodi
    rotation: Rotazioni delle aste
    hinge_rotation: Rotazioni relative $\Delta\varphi$
    conversion: Matrice di conversione $\mathbf{V}$
    masses: Masse $m_i$
    inertias: Momenti d’inerzia $J_i$
    shortening: Spostamento assiale $w$
  outputs:
    deflection: Spostamento trasversale
    hinge_moment: Momento nel concio

models:
  rigid_bars:
    title: Aste rigide
    form: L’espressione ha la forma ${form}$, dove
    large_form: L’espressione ha la forma ${form}$.
    kinematics:
      title: Cinematica
      text:
        one: I vincoli lasciano un grado di libertà, e la coordinata lagrangiana è ${coordinates}$. Gli spostamenti sono positivi verso il basso e le rotazioni se antiorarie; gli uni e le altre sono piccoli.
        other: I vincoli lasciano {count} gradi di libertà, e le coordinate lagrangiane sono ${coordinates}$. Gli spostamenti sono positivi verso il basso e le rotazioni se antiorarie; gli uni e le altre sono piccoli.
      joints: Le aste restano rettilinee, quindi gli spostamenti sono
      bars: Un’asta ruota della differenza tra gli spostamenti dei suoi estremi, divisa per la sua lunghezza,
      hinges: La rotazione relativa in un nodo è quella di ciò che sta alla sua destra, meno quella di ciò che sta alla sua sinistra,
      numbers: Per ciascuna coordinata, gli spostamenti dei nodi e le rotazioni relative sono i seguenti.
      deflections: Spostamenti dei nodi per un valore unitario di una coordinata.
      rotations: Rotazioni relative per un valore unitario di una coordinata.
      joint: Nodo
      general: Un’asta di lunghezza $l_i$ resta rettilinea tra i suoi nodi, quindi la sua rotazione, e quella relativa nel suo estremo sinistro, sono
    kinetic:
      title: Energia cinetica e matrice delle masse
      spread: Una massa $\mu$ per unità di lunghezza, su un tratto $l$ di un’asta, si muove come una massa $\mu l$ posta nella mezzeria, con momento d’inerzia $\mu l^3/12$.
      centres:
        one: La massa si abbassa di
        other: Le masse si abbassano di
      conversion: Si ha cioè $\mathbf{y} = \mathbf{V}{vector}$. La matrice di conversione e quella delle singole masse sono
      energy: L’energia cinetica è
      general: Detto $y_i$ lo spostamento della massa $m_i$, l’energia cinetica è
      product: Questa matrice è il prodotto $\mathbf{V}^\mathrm{T}\mathbf{m}\,\mathbf{V}$.
    strain:
      title: Energia elastica e rigidezza
      text: Le aste sono rigide, quindi tutta l’energia elastica è nei conci e nelle molle,
    axial:
      title: Lavoro delle forze assiali
      text: La proiezione sull’asse di un tratto $l$ che ruota di $\theta$ si accorcia di $l\theta^2/2$, quindi il punto di applicazione di ogni forza assiale si avvicina alla cerniera di
      work: Le forze, amplificate dal moltiplicatore $\alpha$, compiono allora il lavoro $\alpha W$, dove
    loads:
      title: Forze generalizzate
      text: Sulla deformata i carichi trasversali compiono il lavoro
      forces:
        one: La forza generalizzata è il coefficiente della coordinata,
        other: Le forze generalizzate sono i coefficienti delle coordinate,
    damping:
      title: Smorzamento
      text: La potenza dissipata dagli smorzatori è il doppio di

analyses:
  buckling:
    title: Instabilità dell’equilibrio
    headline: Moltiplicatore critico
    headline_reversed: Instabilità a forze invertite
    headline_none: Nessuna instabilità
    results:
      factor: Moltiplicatore critico $\alpha$
      reversed_factor: Radice negativa $\alpha$
      shape: Deformata critica $\mathbf{a}$
      modal_matrix: Matrice delle deformate $\mathbf{A}$
      modal_stiffness: $\mathbf{a}^\mathrm{T}\mathbf{K}\,\mathbf{a}$
      modal_geometric: $\mathbf{a}^\mathrm{T}\mathbf{P}\,\mathbf{a}$
      polynomial: Coefficienti del polinomio caratteristico
    eigenproblem:
      title: Equilibrio indifferente
      text:
        one: La struttura diventa instabile per il moltiplicatore $\alpha$ al quale le forze assiali ne hanno esaurito la rigidezza,
        other: La struttura diventa instabile per un moltiplicatore $\alpha$ al quale una deformata $\mathbf{a}$ è in equilibrio senza carichi trasversali,
      determinant: 'Una tale deformata esiste solo se il determinante si annulla:'
      numerical: Con {size} coordinate, le radici si trovano per via numerica.
    factors:
      title: Moltiplicatori critici
      roots:
        one: La più piccola radice positiva è
        other: Le più piccole radici positive sono
      caption: Moltiplicatori critici.
      lowest_caption: I più piccoli dei {total} moltiplicatori critici.
      lowest: L’equilibrio è stabile finché $\alpha$ resta minore di $\alpha_1$.
      reversed: Una radice negativa è un carico che rende instabile la struttura quando tutte le forze assiali sono invertite. La prima è
    normalize:
      mass: Qui ciascuna è normalizzata in modo che $\mathbf{a}_j^\mathrm{T}\mathbf{M}\,\mathbf{a}_j = 1$.
      stiffness: Qui ciascuna è normalizzata in modo che $\mathbf{a}_j^\mathrm{T}\mathbf{K}\,\mathbf{a}_j = 1$.
      length: Qui ciascuna è normalizzata a lunghezza unitaria.
    shapes:
      title: Deformate critiche
      text: Ogni radice, sostituita nell’equazione {equation}, determina una deformata a meno di una costante. {rule}
      caption: Deformate critiche.
  stability:
    title: Vibrazioni in presenza di forze assiali
    headline: Vibrazioni stabili
    results:
      factor: Moltiplicatore critico $\alpha$
      load_factor: Moltiplicatore $\alpha$
      omega: Pulsazione propria $\omega$
      omega_squared: Autovalore $\omega^2$
      unloaded_omega_squared: $\omega^2$ per $\alpha = 0$
      critical_omega_squared: $\omega^2$ ai moltiplicatori critici
      buckling_matrix: Matrice delle deformate critiche $\mathbf{A}$
      mass: Massa $\bar{\mathbf{M}}$
      stiffness: Rigidezza $\bar{K}_h$
      geometric: Rigidezza geometrica $\bar{P}_h$
    equation:
      title: Equazione delle frequenze
      text: La compressione riduce la rigidezza e la trazione la aumenta, quindi le pulsazioni proprie dipendono dal moltiplicatore $\alpha$,
    curves:
      title: Pulsazioni in funzione del carico
      text: Finché tutti gli $\omega^2$ sono positivi, una piccola perturbazione fa solo vibrare la struttura. Se uno è negativo la perturbazione cresce, e l’equilibrio è instabile.
      zeros:
        one: Il passaggio avviene al moltiplicatore critico, dove la pulsazione è nulla.
        other: A ogni moltiplicatore critico $\alpha_h$ un’altra radice passa per lo zero.
      critical: Le radici $\omega^2$ ai moltiplicatori critici.
      asked: Le radici $\omega^2$ ai moltiplicatori assegnati.
    states:
      title: Equilibrio
      stable: stabile
      critical: indifferente
      unstable: instabile
    coordinates:
      title: Nelle coordinate delle deformate critiche
      text: Le deformate critiche, affiancate in $\mathbf{A}$, rendono diagonali sia $\mathbf{K}$ sia $\mathbf{P}$. Posto ${vector} = \mathbf{A}\mathbf{c}$, le equazioni del moto sono accoppiate solo dalle masse,
      unit: Normalizzando le deformate in modo che $\bar{K}_h = 1$, si ha
      here: Qui si ha
      equations: Per esteso, le equazioni sono
      vanishing: Per $\alpha = \alpha_h$ l’equazione $h$ non ha più rigidezza, ed è per questo che una pulsazione si annulla.
  mode_forces:
    title: Forze in un modo di vibrare
    headline: Momento massimo, modo {mode}
    joint: Nodo
    point: Punto
    support: Vincolo
    couple: Coppia
    results:
      omega: Pulsazione propria $\omega$
      omega_squared: Autovalore $\omega^2$
      shape: Forma modale
      deflection: Spostamento $v$
      mass_deflection: Spostamento delle masse $y_i$
      inertia_force: Forza d’inerzia $F_i$
      inertia_couple: Coppia d’inerzia $C_i$
      hinge_rotation: Rotazione relativa $\Delta\varphi$
      hinge_moment: Momento nel concio $M$
      spring_reaction: Forza di una molla
      reaction: Reazione $R$
      reaction_couple: Coppia d’incastro
      moments: Momenti intorno ai nodi
    inertia:
      title: Forze d’inerzia
      text: Tutte le forze di un modo variano in fase con il moto, e sono date qui al loro massimo, in proporzione alla forma modale. Nel modo {mode} si ha
      forces: Una massa che si è abbassata di $y_i$ ha accelerazione $-\omega^2 y_i$, quindi la sua forza d’inerzia è $F_i = \omega^2 m_i\,y_i$, positiva verso il basso.
      turning: Una massa che si è abbassata di $y_i$ e ha ruotato di $\theta_i$ ha la forza d’inerzia $F_i = \omega^2 m_i\,y_i$, positiva verso il basso, e la coppia antioraria $C_i = \omega^2 J_i\,\theta_i$.
      caption: Forze d’inerzia.
    reactions:
      title: Momenti e reazioni
      hinges: Ogni concio elastico trasmette il momento $M = k\,\Delta\varphi$, positivo se tende le fibre inferiori.
      hinges_caption: Momenti nei conci.
      springs: Ogni molla trasversale si oppone allo spostamento del suo punto.
      springs_caption: Forze delle molle sulle aste, positive verso il basso.
      supports: Ogni reazione si ottiene con il principio dei lavori virtuali, facendo cedere il suo vincolo.
      supports_caption: Reazioni, positive verso il basso.
    equilibrium:
      title: Equilibrio
      text: Per il principio di d’Alembert queste forze sono in equilibrio. Tagliando la trave in un nodo qualsiasi, i momenti intorno a esso di tutto ciò che agisce alla sua destra devono avere somma nulla.
      caption: Momenti antiorari intorno a ogni nodo, di ciò che agisce alla sua destra.
    sources:
      reactions: Reazioni
      inertia: Inerzia
      springs: Molle
      axial: Forze assiali
      hinge: Momento nel concio
      sum: Somma

figures:
  buckling:
    shapes:
      caption:
        one: La deformata critica.
        other: Le deformate critiche, ciascuna nella propria scala.
      alt:
        one: La deformata critica della struttura, con il suo moltiplicatore critico.
        other: Le {count} deformate critiche, ciascuna con il suo moltiplicatore critico.
    first_shapes:
      caption: Le prime {count} delle {total} deformate critiche, ciascuna nella propria scala.
      alt: Le prime {count} deformate critiche, ciascuna con il suo moltiplicatore critico.
  stability:
    unstable: Instabile
    curves:
      caption: Le radici $\omega^2$ in funzione del moltiplicatore. Ciascuna si annulla a un moltiplicatore critico, ed è instabile dove è negativa.
      alt: Curve dei quadrati delle pulsazioni proprie in funzione del moltiplicatore, con la regione instabile sotto lo zero in grigio.

self_checks:
  bar_energies: Le matrici danno le energie misurate su una deformata
  bar_equilibrium: Le forze sono in equilibrio alla traslazione verticale e intorno a ogni nodo
  buckling_residual: Ogni deformata soddisfa $\mathbf{K}\mathbf{a} = \alpha\mathbf{P}\mathbf{a}$
  buckling_orthogonality: Le deformate sono ortogonali rispetto a $\mathbf{K}$
  factor_count: Non manca alcun moltiplicatore critico, per il conteggio di Sturm
  zero_at_critical: A ogni moltiplicatore critico si annulla una pulsazione
  unstable_count: Gli $\omega^2$ negativi sono tanti quanti i moltiplicatori critici superati
  buckling_coordinates: Le equazioni nelle deformate critiche danno la stessa pulsazione fondamentale

notices:
  no_buckling: Nessun multiplo positivo di queste forze assiali rende instabile la struttura.
  idle_shapes:
    one: In una deformata le forze assiali non compiono lavoro, quindi le radici sono una in meno delle coordinate.
    other: In {count} deformate indipendenti le forze assiali non compiono lavoro, quindi le radici sono altrettante in meno delle coordinate.
  held_by_tension: Senza le forze assiali la struttura è labile. La loro trazione la trattiene, quindi la radice $\alpha = 0$ non è un moltiplicatore critico.
  repeated_factors: Un moltiplicatore critico è multiplo. Ogni combinazione delle sue deformate è ancora una deformata critica; quelle mostrate sono una scelta ortogonale.
  massless_buckling: Le curve si fermano dove diventa instabile un moto che non sposta alcuna massa. Oltre quel punto la struttura è instabile, quali che siano le sue pulsazioni.
  force_at_pin: La forza assiale in {joint} si scarica direttamente sul vincolo, e non compie lavoro.
