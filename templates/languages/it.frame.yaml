model:
  results:
    axial_force: Sforzo normale $N$
    lateral_stiffness: Matrice di rigidezza laterale
    condensed_stiffness: Matrice di rigidezza condensata $\hat{\mathbf{K}}$
    condensed_mass: Matrice di massa condensata
  outputs:
    floor_displacement: Spostamento di piano
    start_moment: Momento al primo estremo
    end_moment: Momento al secondo estremo

models:
  frame:
    title: Telaio piano
    node: Nodo
    member: Asta
    members:
      title: Aste e vincoli
      text: Le aste sono travi rettilinee di Eulero–Bernoulli. L’asse $x$ è diretto verso destra e $y$ verso l’alto; un nodo si sposta di $u$ e $v$ lungo di essi, e ruota di $\theta$ in senso antiorario.
      grid: Il telaio ha {bays} e {storeys}. Le pilastrate sono indicate con lettere da sinistra e gli impalcati sono numerati dal suolo, per cui il primo pilastro in basso a sinistra va dal nodo A0 al nodo A1.
      bays: {one: una campata, other: '{count} campate'}
      storeys: {one: un piano, other: '{count} piani'}
      storey_caption: Piani, e sezioni delle loro aste da sinistra.
      storey: Piano
      height: Altezza
      mass: Massa di piano
      force: Forza
      columns: Pilastri
      beams: Travi
      node_caption: Nodi.
      support: Vincolo
      member_caption: Aste.
      ends: Da – a
      section: Sezione
      elements: Elementi
      hinges: Cerniera in
      section_caption: Sezioni.
      all_rigid: Le aste sono inestensibili.
      some_rigid:
        one: Le aste di sezione {names} sono inestensibili.
        other: Le aste di sezioni {names} sono inestensibili.
    supports:
      holds_012: incastro
      holds_01: cerniera
      holds_0: impedisce $u$
      holds_1: impedisce $v$
      holds_2: impedisce $\theta$
      holds_02: impedisce $u$ e $\theta$
      holds_12: impedisce $v$ e $\theta$
    acting:
      caption: Masse, molle e carichi.
      what: Voce
      where: In
      value: Valore
      masses_0: Massa lungo $x$
      masses_1: Massa lungo $y$
      masses_2: Inerzia rotazionale
      springs_0: Molla lungo $x$
      springs_1: Molla lungo $y$
      springs_2: Molla rotazionale
      forces_0: Forza lungo $x$
      forces_1: Forza lungo $y$
      forces_2: Coppia
      x: Carico distribuito lungo $x$
      y: Carico distribuito lungo $y$
      along: Carico distribuito assiale
      across: Carico distribuito trasversale
    element:
      title: L’elemento
      text: Un elemento di lunghezza $\ell$ si inflette secondo una cubica, determinata dallo spostamento e dalla rotazione di ciascun estremo. Nell’ordine $(v_1, \theta_1, v_2, \theta_2)$, la sua rigidezza è
      consistent: Le stesse funzioni di forma danno le matrici di massa coerenti, trasversale e assiale, per una massa $\rho A$ per unità di lunghezza,
      lumped: Metà della sua massa, $\rho A\ell/2$, è concentrata in ciascun estremo, senza inerzia rotazionale.
      undivided: Qui ogni asta è un solo elemento, quindi le eventuali frequenze e i carichi critici sono approssimati. Suddividendo le aste, essi si avvicinano a quelli del telaio continuo.
    coordinates:
      title: Gradi di libertà
      all:
        one: Gli estremi dell’elemento hanno {displacements} componenti di spostamento e rotazione; i vincoli ne bloccano {held}.
        other: Gli estremi dei {count} elementi hanno {displacements} componenti di spostamento e rotazione; i vincoli ne bloccano {held}.
      floors: Gli impalcati sono rigidi nel proprio piano.
      rigid:
        one: Un’altra è determinata dalle parti indeformabili e viene eliminata in modo esatto.
        other: Altre {count} sono determinate dalle parti indeformabili e vengono eliminate in modo esatto.
      free:
        one: Resta un grado di libertà,
        other: Restano {count} gradi di libertà,
    assembly:
      title: Assemblaggio
      text: Le matrici di ogni elemento vengono ruotate negli assi del telaio e sommate nelle righe e nelle colonne dei gradi di libertà che ne muovono gli estremi.
      stiffness: La matrice di rigidezza è
      mass: e la matrice di massa è
      large: Le matrici assemblate hanno {size} righe e colonne e non vengono riportate.
      sparse: Le matrici assemblate hanno {size} righe e colonne. Se ne memorizzano solo i termini non nulli.
    condensation:
      title: Condensazione statica
      text: La massa è associata solo a ${kept}$ (pedice $t$). Sugli altri gradi di libertà (pedice 0) non agiscono forze d’inerzia; essi seguono quindi staticamente, e le masse risentono della rigidezza
    geometric:
      title: Rigidezza geometrica
      text: Uno sforzo normale $N$, positivo se di trazione, modifica la rigidezza flessionale di un elemento. Con i carichi moltiplicati per $\alpha$, essa diventa $\mathbf{k} - \alpha\mathbf{p}$, dove per uno sforzo costante
      first_order: Gli sforzi normali sono quelli di un’analisi del primo ordine sotto i carichi del telaio.
      second_order: Gli sforzi normali sono quelli dell’equilibrio del secondo ordine sotto i carichi del telaio, ottenuti ripetendo l’analisi finché non cambiano più.
      caption: Sforzi normali in mezzeria.
      matrix: Assemblando si ottiene la matrice geometrica

analyses:
  static:
    title: Analisi statica
    largest_displacement: Spostamento massimo
    moves_most: Spostamento di {node}
    bends_most: Momento massimo ({member})
    results:
      displacement: Spostamento
      force: Forza
      load_factor: Moltiplicatore dei carichi $\alpha$
      ux: Spostamento orizzontale $u$
      uy: Spostamento verticale $v$
      rotation: Rotazione $\theta$
      reaction_x: Reazione orizzontale $R_x$
      reaction_y: Reazione verticale $R_y$
      reaction_moment: Coppia di reazione $R_\theta$
      axial_force: Sforzo normale $N$
      start_shear: Taglio al primo estremo $V_1$
      end_shear: Taglio al secondo estremo $V_2$
      start_moment: Momento al primo estremo $M_1$
      end_moment: Momento al secondo estremo $M_2$
      largest_moment: Momento massimo $M_\mathrm{max}$
    equilibrium:
      title: Equilibrio
      text: I carichi sono applicati lentamente, quindi sono equilibrati dalle sole forze di richiamo,
      line_loads: Un carico distribuito entra in $\mathbf{f}$ con le forze nodali che compiono lo stesso lavoro, opposte alle reazioni d’incastro perfetto.
      solution: I carichi e la soluzione sono
      caption: Carichi e spostamenti.
    movements:
      title: Spostamenti
      text: Dai gradi di libertà si ricava il movimento di ogni nodo.
      caption: Spostamenti e rotazioni dei nodi.
    forces:
      title: Sollecitazioni
      text: Le forze d’estremità di un elemento si ricavano dagli spostamenti d’estremità $\mathbf{d}$ e dalle reazioni d’incastro perfetto $\mathbf{s}_0$,
      rigid: Dove un’asta è indeformabile, le sue sollecitazioni si ricavano invece dall’equilibrio dei nodi.
      signs: Sono positivi la trazione e il momento che tende le fibre a destra di chi percorre l’asta dal primo estremo (1) al secondo (2). Il taglio è $V = \mathrm{d}M/\mathrm{d}s$ lungo l’asta.
      caption: Sforzo normale in mezzeria, tagli e momenti d’estremità, e momento massimo lungo ogni asta.
    reactions:
      title: Reazioni vincolari
      text: I vincoli e le molle applicano al telaio queste forze, positive verso destra, verso l’alto e in senso antiorario.
      caption: Reazioni vincolari.
    responses:
      title: Grandezze derivate
      text: Queste grandezze si ricavano dagli spostamenti.
      caption: Risposta ai carichi statici.

figures:
  static:
    deflection:
      caption: Deformata, amplificata.
      alt: La struttura nella configurazione deformata sotto i carichi statici.
    moments:
      caption: Diagramma del momento flettente, disegnato dalla parte delle fibre tese.
      alt: Il telaio con il diagramma del momento flettente lungo ogni asta.
    moments_in:
      caption: Diagramma del momento flettente in unità di {scale}, disegnato dalla parte delle fibre tese.
      alt: Il telaio con il diagramma del momento flettente lungo ogni asta.

self_checks:
  rigid_motion: Un moto rigido del telaio non deforma alcuna asta
  frame_mass: La matrice di massa contiene l’intera massa delle aste e dei nodi
  static_residual: Gli spostamenti soddisfano le equazioni di equilibrio
  overall_equilibrium: Le reazioni equilibrano i carichi sull’intero telaio
  member_deformation: Integrando $N/EA$ e $M/EI$ lungo ogni elemento si ritrovano i suoi spostamenti d’estremità

notices:
  mechanism: Il telaio è labile, o libero come corpo rigido, poiché {place} può muoversi senza deformare alcuna asta.
  redundant_rigid_members: Il solo equilibrio non determina tutte le sollecitazioni nelle aste indeformabili. Esse sono ripartite come tra aste molto rigide di uguale sezione.
