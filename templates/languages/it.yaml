language: Italiano

status:
  pass: Verificato
  fail: Non superato
  unverified: Non verificato
  error: Dati errati

verdicts:
  match: coincide
  close: prossimo
  erratum: refuso
  fail: discorda

tally:
  match: {one: coincide, other: coincidono}
  close: {one: prossimo, other: prossimi}
  erratum: {one: refuso, other: refusi}
  fail: {one: discorda, other: discordano}

topics:
  oscillator: L’oscillatore semplice
  multi-degree: Sistemi a più gradi di libertà
  rigid-bars: Aste rigide e stabilità
  time-history: Storie temporali
  earthquakes: Azione sismica
  frames: Travi e telai
  exercises: Esercizi

index:
  title: Problemi svolti
  cases: Casi
  totals:
    one: 'Un caso:'
    other: '{count} casi:'
  values: 'Valori di riferimento:'
  statuses:
    pass: {one: '{count} verificato', other: '{count} verificati'}
    fail: {one: '{count} non superato', other: '{count} non superati'}
    unverified: {one: '{count} non verificato', other: '{count} non verificati'}
    error: '{count} con dati errati'
  all_errata: Tutti i refusi in una pagina
  no_errata: In questi casi non è stato accertato alcun refuso.
  filter: Filtra per titolo, fonte o metodo
  status: Stato
  any_status: Tutti i casi
  with_errata: Con refusi
  nothing: Nessun caso da mostrare.
  self_checks_fail:
    one: Un controllo interno non è soddisfatto
    other: '{count} controlli interni non sono soddisfatti'

report:
  heading: Svolgimento e verifica
  logo: Logo
  contents: Indice
  problem: Problema
  no_statement: Il sistema è definito dai dati e dalle matrici che seguono.
  own_image: Il sistema.
  figure: Figura {number}.
  table: Tabella {number}.
  above: precedente
  too_large: (L’espressione è troppo grande per essere riportata.)
  animate: Anima
  notice: Nota.
  cut_short: La tabella riporta le prime {shown} righe su {total}.
  full_data: 'Dati completi:'
  summary:
    solved: Oggetto
    results: Risultati
    verdict: Esito
    compared:
      one: 'Un valore di riferimento:'
      other: '{count} valori di riferimento:'
    no_references: Il caso non riporta valori di riferimento con cui confrontarsi.
    self_checks_hold:
      one: Il controllo interno è soddisfatto.
      other: 'Controlli interni soddisfatti: {count} su {count}.'
    self_checks_fail:
      one: Un controllo interno su {total} non è soddisfatto.
      other: '{count} controlli interni su {total} non sono soddisfatti.'
  data:
    caption: Dati.
    symbol: Simbolo
    value: Valore
    meaning: Significato
    symbolic: generico
    symbolic_in: generico, in {unit}
    example: qui ${value}$
    illustrative: Valore illustrativo, non tratto dalla fonte.
  mixed_units: Dove gli elementi di una matrice o di una colonna hanno dimensioni diverse, sono espressi in {force}, {length}, s e rad.
  any_kind:
    title: Risultati
    large: '{name}: {size} valori.'
  self_checks:
    title: Controlli interni
    text: Ogni risultato è controllato per una via indipendente dal solutore. Gli errori sono relativi.
    caption: Controlli interni.
    check: Controllo
    error: Errore
    limit: Limite
    outcome: Esito
    holds: soddisfatto
    fails: violato
  verification:
    title: Verifica
    values: Valori di riferimento
    text: >-
      Un valore coincide se quello calcolato, arrotondato, dà le cifre stampate; è prossimo se le dà per
      troncamento o se rientra nella tolleranza, pari allo 0,1 % salvo diversa indicazione. Un refuso è un errore
      di stampa la cui correzione coincide. In ogni altro caso il valore discorda. Una formula coincide solo se vale
      a nove cifre, per più valori indipendenti degli eventuali simboli.
    unverified: Il caso non riporta valori di riferimento, quindi questi risultati non sono stati confrontati con una fonte.
    caption: Valori stampati e calcolati.
    definitions: Nelle forme chiuse di questa tabella,
    quantity: Grandezza
    printed: Stampato
    computed: Calcolato
    difference: Scarto
    verdict: Esito
    at: $t = {time}$ s
    row: riga {number}
    all: '{count} valori'
    identical: identica
    different: diversa
    hint: 'Possibile causa:'
  errata:
    title: Errata corrige
    text: In ciascuno di questi casi il valore stampato non concorda con il calcolo, mentre quello corretto coincide.
    correction: Stampato {printed}; si legga {corrected}
  tolerances:
    title: Tolleranze ampliate
    text: Questi valori sono confrontati con una tolleranza superiore allo 0,1 %, per il motivo indicato.
  colophon:
    case: Generato dal file {file}, la cui impronta SHA-256 è
    versions: 'Versioni:'
    checked_by: Verificato da
    date: Data
    signature: Firma

model:
  coordinate: Coordinata
  sum: La loro somma è
  large_matrix: La matrice ${symbol}$ ha {size} righe e colonne e non viene riportata.
  results:
    mass: Matrice di massa $\mathbf{M}$
    damping: Matrice di smorzamento $\mathbf{C}$
    stiffness: Matrice di rigidezza $\mathbf{K}$
    flexibility: Matrice di flessibilità $\mathbf{A}$
    geometric: Matrice geometrica $\mathbf{P}$
    loads: Forze generalizzate
    storey_stiffness: Rigidezza di piano $k_i$
    storey_matrix: Matrice di piano
    critical_damping: Smorzamento critico $c_\mathrm{cr}$
    damping_ratio: Rapporto di smorzamento $\xi$
    rayleigh_mass: Coefficiente di Rayleigh $a_0$
    rayleigh_stiffness: Coefficiente di Rayleigh $a_1$
    deflection: Spostamenti dei nodi
    rotation: Rotazioni delle aste
    hinge_rotation: Rotazioni relative $\Delta\varphi$
    conversion: Matrice di conversione $\mathbf{V}$
    masses: Masse $m_i$
    inertias: Momenti d’inerzia $J_i$
    shortening: Spostamento assiale $w$
    axial_force: Sforzo normale $N$
    lateral_stiffness: Matrice di rigidezza laterale
    condensed_stiffness: Matrice di rigidezza condensata $\hat{\mathbf{K}}$
    condensed_mass: Matrice di massa condensata
  outputs:
    drift: Spostamento d’interpiano
    shear: Taglio di piano
    base_shear: Taglio alla base
    base_moment: Momento alla base
    spring_force: Forza nella molla
    deflection: Spostamento trasversale
    hinge_moment: Momento nel concio
    floor_displacement: Spostamento di piano
    start_moment: Momento al primo estremo
    end_moment: Momento al secondo estremo
  lumped_mass:
    title: Matrice di massa
    text: Ogni massa si muove con una sola coordinata, quindi la matrice di massa è diagonale.
  damping:
    title: Smorzamento
    ratio:
      one: Tutti i modi hanno rapporto di smorzamento $\xi_j = {ratios}$. La matrice corrispondente si costruisce con le masse $M_j$ e le forme $\boldsymbol{\phi}_j$ dei modi,
      other: I modi hanno rapporti di smorzamento $\xi_j = {ratios}$. La matrice corrispondente si costruisce con le masse $M_j$ e le forme $\boldsymbol{\phi}_j$ dei modi,
    rayleigh: 'Lo smorzamento alla Rayleigh è una combinazione di massa e rigidezza, quindi il rapporto di smorzamento di un modo dipende dalla sua pulsazione:'
    fitted: Imponendo $\xi_{{one}} = {ratio}$ e $\xi_{{other}} = {other_ratio}$ si ottiene
    coefficients: I coefficienti sono
    matrix: La matrice di smorzamento è
    with_dashpots: Gli smorzatori si assemblano come le molle, e la matrice di smorzamento complessiva è
  motion:
    title: Equazioni del moto
    text:
      one: Per il principio di d’Alembert, le forze d’inerzia e di richiamo equilibrano la forzante $f(t)$,
      other: Per il principio di d’Alembert, le forze d’inerzia e di richiamo equilibrano le forze applicate $\mathbf{f}(t)$,

models:
  sdof:
    title: Oscillatore semplice
    properties:
      title: Massa e rigidezza
      text: Per l’oscillatore si ha
    damping:
      title: Smorzamento
      text: Lo smorzamento critico è il minimo per cui il moto libero cessa di essere oscillatorio,
      ratio: e il rapporto di smorzamento misura lo smorzatore rispetto a esso,
  matrices:
    title: Sistema assegnato mediante le matrici
    matrices:
      title: Matrici
      text:
        one: Il sistema ha un grado di libertà. {mass}
        other: Il sistema ha {count} gradi di libertà. {mass}
      mass: La matrice di massa è
      stiffness: La matrice di rigidezza, la cui colonna $j$ contiene le forze che mantengono unitaria la coordinata $j$ e nulle le altre, è
      flexibility: La matrice di flessibilità, la cui colonna $j$ contiene gli spostamenti dovuti a una forza unitaria sulla coordinata $j$, è
      inverse: La matrice di rigidezza è la sua inversa,
      geometric: Le forze assiali, amplificate dal moltiplicatore $\alpha$, riducono la rigidezza di $\alpha\mathbf{P}$, dove
  chain:
    title: Catena di masse e molle
    links:
      title: Masse e collegamenti
      text:
        one: La massa si muove lungo una retta, e il suo spostamento dalla quiete è la coordinata.
        other: Le {count} masse si muovono lungo una retta, e i loro spostamenti dalla quiete sono le coordinate.
      springs: Molle e masse che esse collegano.
      dashpots: Smorzatori e masse che essi collegano.
      from: Da
      to: A
      ground: suolo
    stiffness:
      title: Matrice di rigidezza
      text: 'Una molla si oppone allo spostamento relativo dei suoi estremi, quindi contribuisce alle righe e alle colonne delle masse che collega:'
  shear_building:
    title: Telaio a traversi rigidi
    storeys:
      title: Impalcati e piani
      text:
        one: L’impalcato è rigido e porta la massa, e i pilastri sono inestensibili, quindi la traslazione dell’impalcato è l’unico grado di libertà.
        other: Gli impalcati sono rigidi e portano le masse, e i pilastri sono inestensibili, quindi le traslazioni dei {count} impalcati sono gli unici gradi di libertà. {numbering}
      from_ground: Gli impalcati sono numerati dal basso, e ogni piano prende il numero dell’impalcato che lo sovrasta.
      from_top: Gli impalcati sono numerati dall’alto, e ogni piano prende il numero dell’impalcato che lo sovrasta.
      columns: La rigidezza alla traslazione di un pilastro è $12EI/h^3$ se la rotazione è impedita a entrambi gli estremi, e $3EI/h^3$ se è incernierato al piede. Quindi
      caption: Masse degli impalcati e rigidezze di piano.
      floor: Piano
      mass: Massa
      stiffness: Rigidezza
      height: Altezza
      dashpot: Smorzatore
    stiffness:
      title: Matrice di rigidezza
      text: 'Un piano si oppone alla traslazione relativa dei suoi due impalcati, quindi contribuisce alle loro righe e colonne; il suolo non ne ha:'
  lagrangian:
    title: Sistema definito dalle energie
    energies:
      title: Energie
      text:
        one: La configurazione del sistema è individuata da una sola coordinata lagrangiana, ${names}$.
        other: La configurazione del sistema è individuata da {count} coordinate lagrangiane, ${names}$.
      kinetic: L’energia cinetica è
      potential: L’energia potenziale è
      load_potential: I carichi, moltiplicati per il fattore ${alpha}$, hanno energia potenziale ${alpha}\Pi$, dove
      dissipation: La funzione di dissipazione, pari a metà della potenza dissipata, è
    lagrange:
      title: Equazioni di Lagrange
      text:
        one: Per il principio di Hamilton, il moto soddisfa l’equazione
        other: Per il principio di Hamilton, ogni coordinata $q_i$ soddisfa l’equazione
      full: Con le energie date, e per moti di ampiezza qualsiasi,
    forms:
      title: Piccoli moti
      quadratic: Le energie sono già forme quadratiche,
      truncated: Il sistema è in equilibrio dove le coordinate sono nulle. Intorno a tale configurazione contano solo i termini del secondo ordine, per cui, a meno di costanti,
      numerical: Il sistema è in equilibrio dove le coordinate sono nulle. Intorno a tale configurazione contano solo i termini del secondo ordine delle energie.
      equations:
        one: L’equazione {equation} fornisce allora l’equazione lineare
        other: L’equazione {equation} fornisce allora le equazioni lineari
    matrices:
      title: Coefficienti
      mass:
        one: La massa generalizzata è la derivata seconda di $T$ rispetto alla velocità,
        other: La matrice delle masse raccoglie le derivate seconde di $T$ rispetto alle velocità,
      stiffness:
        one: La rigidezza generalizzata è la derivata seconda di $V$,
        other: La matrice delle rigidezze raccoglie le derivate seconde di $V$,
      centrifugal: La parte di $T$ che dipende dalla sola posizione dà le forze centrifughe, per cui la rigidezza proviene dalle derivate seconde di $V - T$,
      geometric:
        one: I carichi la riducono di ${alpha} P$, dove $P$ è la derivata seconda di $-\Pi$,
        other: I carichi la riducono di ${alpha}\mathbf{P}$, dove la matrice geometrica raccoglie le derivate seconde di $-\Pi$,
      damping:
        one: Lo smorzamento generalizzato è la derivata seconda di $D$ rispetto alla velocità,
        other: La matrice di smorzamento raccoglie le derivate seconde di $D$ rispetto alle velocità,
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
  modal:
    title: Pulsazioni proprie e modi di vibrare
    mode: Modo $j$
    headline: Modo {number}
    results:
      omega: Pulsazione propria $\omega$
      omega_squared: Autovalore $\omega^2$
      frequency: Frequenza $f$
      period: Periodo $T$
      shape: Forma modale $\boldsymbol{\phi}$
      modal_matrix: Matrice modale $\boldsymbol{\Phi}$
      polynomial: Coefficienti del polinomio caratteristico
      modal_mass: Massa modale $M_j$
      modal_stiffness: Rigidezza modale $K_j$
      modal_damping: Smorzamento modale $C_j$
      damping_ratio: Rapporto di smorzamento $\xi$
      damped_omega: Pulsazione smorzata $\omega_D$
      damped_period: Periodo smorzato $T_D$
      participation: Fattore di partecipazione $\Gamma_j$
      effective_mass: Massa partecipante $M_j^*$
      mass_fraction: Frazione della massa totale
      total_mass: Massa totale
      load_factor: Moltiplicatore dei carichi $\alpha$
    single:
      title: Pulsazione propria
      text: Senza smorzamento e lasciato a sé stesso, il sistema si muove di moto armonico, con la pulsazione a cui l’inerzia equilibra la rigidezza,
      period: La frequenza e il periodo sono
      omega: Pulsazione propria
      headline_period: Periodo proprio
      damping:
        title: Pulsazione smorzata
        text: Uno smorzamento inferiore al critico rallenta l’oscillazione,
    eigenproblem:
      title: Equazione caratteristica
      text: In un modo proprio tutte le coordinate si muovono in modo sincrono, ${vector} = \boldsymbol{\phi}\sin\omega t$. In assenza di forzante e di smorzamento le equazioni del moto diventano
      determinant: 'Esiste una soluzione diversa dalla quiete solo se si annulla il determinante:'
      polynomial: Sviluppando il determinante si ottiene l’equazione caratteristica
      in_numbers: ossia, in numeri,
      all: Con {size} coordinate, le radici si trovano per via numerica.
      numerical:
        one: Con {size} coordinate, la radice più bassa si trova per via numerica.
        other: Con {size} coordinate, le {count} radici più basse si trovano per via numerica.
    frequencies:
      title: Pulsazioni proprie
      roots: Le radici, in ordine crescente, e le pulsazioni proprie sono
      periods: Ogni modo ha frequenza $f_j = \omega_j/2\pi$ e periodo $T_j = 1/f_j$.
      caption: Pulsazioni, frequenze e periodi propri.
    normalize:
      first: Qui si pone uguale a uno la prima componente di ciascuna.
      last: Qui si pone uguale a uno l’ultima componente di ciascuna.
      number: Qui si pone uguale a uno la componente {number} di ciascuna.
      max: Qui si pone uguale a uno la componente più grande di ciascuna.
      mass: Qui ciascuna è normalizzata rispetto alla massa, $\boldsymbol{\phi}_j^\mathrm{T}\mathbf{M}\boldsymbol{\phi}_j = 1$.
      stiffness: Qui ciascuna è normalizzata rispetto alla rigidezza, $\boldsymbol{\phi}_j^\mathrm{T}\mathbf{K}\boldsymbol{\phi}_j = 1$.
      length: Qui ciascuna è normalizzata a modulo unitario, $\boldsymbol{\phi}_j^\mathrm{T}\boldsymbol{\phi}_j = 1$.
    shapes:
      title: Forme modali
      text: Ogni radice, sostituita nell’equazione {equation}, determina la forma modale a meno di una costante. {rule}
      matrix: Affiancate, le forme modali costituiscono la matrice modale
      caption: Forme modali.
    modal_masses:
      title: Masse modali
      text: I modi sono ortogonali rispetto alle masse e alle rigidezze, quindi ciascuno ha una propria massa e una propria rigidezza,
      first: Per il primo modo,
      participation: >-
        Un’accelerazione $a_g$ del suolo carica le coordinate con $-\mathbf{b}\,a_g$, l’inerzia del sistema trascinato
        senza deformarsi. Un modo partecipa a questo carico con il fattore
        $\Gamma_j = \boldsymbol{\phi}_j^\mathrm{T}\mathbf{b}/M_j$ e con la massa partecipante $M_j^* = \Gamma_j^2 M_j$.
      caption: Masse modali, rigidezze modali e partecipazione.
      short_caption: Masse e rigidezze modali.
      share: Quota di massa
    damping:
      title: Smorzamento modale
      text: I modi disaccoppiano anche la matrice di smorzamento, quindi ciascuno ha un proprio rapporto di smorzamento e una propria pulsazione smorzata,
      caption: Smorzamento di ciascun modo.
    uncoupled:
      title: Equazioni disaccoppiate
      text: Nelle coordinate modali $\eta_j$, con ${vector} = \boldsymbol{\Phi}\boldsymbol{\eta}$, ogni modo si muove come un oscillatore semplice,
  harmonic:
    title: Risposta armonica a regime
    headline: Ampiezza di ${symbol}$
    headline_largest: Ampiezza massima di ${symbol}$
    headline_modes: Risposte modali statiche
    results:
      amplitude: Ampiezza $|X|$
      phase: Ritardo di fase $\theta$
      real: Parte in fase di $X$
      imag: Parte in quadratura di $X$
      omega: Pulsazione della forzante $\Omega$
      frequency: Frequenza della forzante $f$
      frequency_ratio: Rapporto di frequenza $\beta$
      force: Forzante $\mathbf{F}$
      transmissibility: Trasmissibilità
      absolute_amplitude: Ampiezza assoluta
      absolute_phase: Ritardo di fase del moto assoluto
      absolute_real: Parte in fase del moto assoluto
      absolute_imag: Parte in quadratura del moto assoluto
      support_load: Carico di trascinamento $\mathbf{b}\,\Delta$
      rigid_motion: Spostamento rigido
      natural_omega: Pulsazione propria $\omega$
      modal_matrix: Matrice modale $\boldsymbol{\Phi}$
      modal_mass: Massa modale $M_j$
      modal_stiffness: Rigidezza modale $K_j$
      modal_force: Forza modale $\boldsymbol{\Phi}^\mathrm{T}\mathbf{F}$
      modal_static: Risposta modale statica $Q_j$
      modal_real: Ampiezza modale in fase
      modal_imag: Ampiezza modale in quadratura
      contribution: Contributo di ogni modo a $\mathbf{X}$
    load:
      title: Forzante
      force: La forzante varia con legge armonica, di pulsazione $\Omega$,
      loads: I carichi del modello variano con legge armonica, di pulsazione $\Omega$,
      displacement: Il vincolo si sposta di $\Delta\sin\Omega t$. Misurato dalla posizione in cui esso trascina il sistema indeformato, il moto è prodotto dall’inerzia di quello spostamento rigido, pari a ${load}$ per un’accelerazione unitaria,
      acceleration: Il vincolo ha accelerazione $a_g\sin\Omega t$. Misurato dalla posizione in cui esso trascina il sistema indeformato, il moto è prodotto dall’inerzia di quello spostamento rigido, pari a ${load}$ per un’accelerazione unitaria,
      rigid: Il vincolo sposta le masse di $\mathbf{v}_\Delta$, e la matrice di conversione riporta la loro inerzia alle coordinate,
      here: dove
    single:
      title: Ampiezza e fase
      text: Esaurito il moto libero, la massa oscilla con la pulsazione della forzante, con ampiezza $|X|$ e ritardo di fase $\theta$. Lo spostamento statico è amplificato di un fattore che dipende dal rapporto di frequenza,
      numbers: Con $\omega = {omega}$,
    direct:
      title: Soluzione diretta
      undamped: Il moto a regime ha la pulsazione della forzante, ${vector} = \mathbf{X}\sin\Omega t$, quindi l’equazione {equation} diventa
      damped: Il moto a regime ha la pulsazione della forzante ed è in ritardo rispetto a essa. Con le ampiezze complesse $X_i = |X_i|\,e^{-\mathrm{i}\theta_i}$ l’equazione {equation} diventa
    modes:
      title: Sovrapposizione modale
      text: Ogni modo risponde come un oscillatore semplice. La sua risposta statica $Q_j$ si amplifica quando $\Omega$ si avvicina alla pulsazione propria,
      truncated:
        one: La somma è troncata al primo modo.
        other: La somma è troncata ai primi {count} modi.
      caption: Forze modali e risposte modali statiche.
      sums: Coordinata per coordinata,
    response:
      title: Risposta
      direct: Le ampiezze e i ritardi di fase provengono dalla soluzione diretta.
      modal: Le ampiezze e i ritardi di fase provengono dalla sovrapposizione dei modi.
      caption: Risposta a regime.
      absolute: Il moto assoluto è la somma di quello relativo e dello spostamento rigido. Il rapporto tra la sua ampiezza e quella del vincolo è la trasmissibilità TR.
      absolute_caption: Moto assoluto.
      point: Punto
      transmitted: Il rapporto tra la forza trasmessa al suolo e quella applicata è la trasmissibilità
      transmitted_column: La trasmissibilità TR è il rapporto tra la forza trasmessa al suolo e quella applicata.
      outputs: Ampiezze delle sollecitazioni e delle deformazioni.
    curves:
      title: Risposta in frequenza
      text: Al variare della pulsazione della forzante, la risposta di ${symbol}$ ha un picco presso ogni pulsazione propria il cui modo viene eccitato.
  motion:
    loaded: Le forze assiali sono moltiplicate per $\alpha = {alpha}$.
    at_rest: Il sistema parte dalla quiete.
    initial: Le condizioni iniziali sono
    initial_caption: Condizioni iniziali.
    real_roots:
      one: Una radice reale dà un moto non oscillatorio. Ce n’è una,
      other: Una radice reale dà un moto non oscillatorio. Ce ne sono {count},
    roots:
      title: Equazione caratteristica
      text: In assenza di forzante, ${symbol} = e^{st}$ è soluzione se
      omega: La pulsazione propria e il periodo sono
      damped: Il radicando si annulla per lo smorzamento critico, al quale il rapporto di smorzamento riferisce ${damping}$,
    regime:
      undamped: Le radici sono $\pm\mathrm{i}\,\omega$, quindi il moto libero è armonico.
      underdamped: Poiché $\xi < 1$, il sistema è sottosmorzato. Le radici sono $-\xi\omega \pm \mathrm{i}\,\omega_D$ e il moto si estingue oscillando, con
      critical: Poiché $\xi = 1$, lo smorzamento è critico. Il sistema non oscilla e le due radici coincidono,
      overdamped: Poiché $\xi > 1$, il sistema è sovrasmorzato. Torna lentamente all’equilibrio senza oscillare, e le due radici sono reali,
      unstable: La rigidezza è negativa, quindi una radice è positiva e il moto diverge,
      rigid: La rigidezza è nulla, quindi le due radici sono nulle e il sistema si muove di moto uniforme.
      rigid_damped: La rigidezza è nulla, quindi una radice è nulla e il sistema rallenta fino a fermarsi,
    constants:
      title: Moto naturale
      text: L’integrale generale dell’omogenea è
      initial: Le condizioni iniziali determinano le due costanti,
      left: Esso deve fornire la parte delle condizioni iniziali non data dal moto forzato,
      hence: il che determina le due costanti,
      amplitude: Scritto come ${form}$, il moto ha ampiezza e fase
    modes:
      title: Coordinate modali
      text: Posto ${vector} = \boldsymbol{\Phi}\boldsymbol{\eta}$, le forme modali $\boldsymbol{\phi}_j$ scompongono il sistema in oscillatori semplici di massa $M_j$. {rule} Per ciascun modo vale
      initial: L’ortogonalità ripartisce le condizioni iniziali fra i modi,
      caption: L’oscillatore di ciascun modo.
    modal_constants:
      title: Moto naturale
      free: Ogni coordinata modale ha due costanti, determinate dalle sue condizioni iniziali.
      forced: La parte naturale di ogni modo, $\eta_{\mathrm{n}j} = \eta_j - \eta_{\mathrm{f}j}$, fornisce la parte delle condizioni iniziali non data dal moto forzato.
      caption: Costanti di ciascun modo.
      caption_waves: Costanti di ciascun modo. Un modo oscillante ha ampiezza $C_j = \sqrt{A_j^2 + B_j^2}$ e fase $\theta_j$, con $\tan\theta_j = B_j/A_j$.
    mode_regime:
      undamped: Un modo non smorzato si muove di moto armonico,
      underdamped: Un modo sottosmorzato si estingue oscillando con pulsazione $\omega_{Dj} = \omega_j\sqrt{1 - \xi_j^2}$,
      critical: Un modo con smorzamento critico ha una radice doppia,
      overdamped: Un modo sovrasmorzato ha due radici negative,
      unstable: Un modo instabile ha una radice positiva e diverge,
      rigid: Un modo rigido avanza a velocità costante,
      rigid_damped: Un modo rigido smorzato ha una radice nulla e rallenta fino a fermarsi,
    coupled:
      title: Modi complessi
      text: Lo smorzamento non è proporzionale, quindi i modi non smorzati non disaccoppiano le equazioni. Il moto naturale è una somma sui modi complessi, che non trascurano alcun accoppiamento,
      constants: Le condizioni iniziali determinano le costanti $c_j$. Una coppia di radici $-\xi_j\omega_j \pm \mathrm{i}\,\omega_{Dj}$ dà un’oscillazione smorzata, e una radice multipla può introdurre potenze di $t$.
      caption: I modi complessi oscillanti.
    result:
      title: Il moto
      sum: In definitiva, il moto è
      sum_in_units: Con $t$ in s e le lunghezze in {length}, il moto è
      examples: Per i valori di esempio dei simboli, il moto è
      examples_in_units: Per i valori di esempio dei simboli, con $t$ in s e le lunghezze in {length}, il moto è
      terms: Il moto di ${symbol}$ è la somma di {count} termini $t^p e^{\sigma t}(a\cos\omega t + b\sin\omega t)$.
      terms_caption: I termini di ${symbol}(t)$.
      reach: La prima radice di ${symbol}(t) = {level}$, trovata per via numerica, e la velocità in quell’istante sono
      peaks: Massimi in valore assoluto, fino a $t = {duration}$.
      displacement: Spostamento
      time: All’istante
      velocity: Velocità
      acceleration: Accelerazione
      outputs: Massimi delle sollecitazioni e delle deformazioni nello stesso intervallo.
      absolute: Sommando il moto del vincolo, il massimo spostamento assoluto è ${peak}$.
      headline: Moto
      general: In funzione delle costanti trovate, il moto è
  free:
    title: Vibrazioni libere
    initial:
      title: Condizioni iniziali
      text: Una volta rilasciato, il sistema non è soggetto ad alcuna forzante,
    results: &motion_results
      displacement: Spostamento
      velocity: Velocità
      acceleration: Accelerazione
      envelope: Inviluppo
      modal_displacement: Coordinata modale $\eta_j$
      peak_displacement: Spostamento massimo
      peak_velocity: Velocità massima
      peak_acceleration: Accelerazione massima
      peak_displacement_time: Istante dello spostamento massimo
      initial_displacement: Spostamento iniziale
      initial_velocity: Velocità iniziale
      modal_initial_displacement: Valore iniziale $\eta_j(0)$
      modal_initial_velocity: Velocità iniziale $\dot{\eta}_j(0)$
      A: Costante $A$
      B: Costante $B$
      cosine: Moto naturale, coefficiente del coseno
      sine: Moto naturale, coefficiente del seno
      amplitude: Ampiezza $C$
      phase: Fase $\theta$
      modal_cosine: Coefficiente modale del coseno
      modal_sine: Coefficiente modale del seno
      modal_amplitude: Ampiezza modale $C_j$
      modal_phase: Fase modale $\theta_j$
      modal_matrix: Matrice modale $\boldsymbol{\Phi}$
      modal_mass: Massa modale $M_j$
      rigid_offset: Spostamento rigido
      rigid_velocity: Velocità del moto rigido
      natural_omega: Pulsazione propria $\omega$
      natural_frequency: Frequenza propria $f$
      natural_period: Periodo proprio $T$
      critical_damping: Smorzamento critico $c_\mathrm{cr}$
      root_real: Parte reale della radice
      root_imag: Parte immaginaria della radice
      reach_time: Istante di arrivo
      reach_velocity: Velocità all’arrivo
      real_roots: Radici reali
      damping_ratio: Rapporto di smorzamento $\xi$
      decay: Tasso di decadimento $\xi\omega$
      damped_omega: Pulsazione smorzata $\omega_D$
      damped_frequency: Frequenza smorzata $f_D$
      damped_period: Periodo smorzato $T_D$
      omega: Pulsazione della forzante $\Omega$
      frequency: Frequenza della forzante $f$
      force: Forza $\mathbf{F}$
      modal_force: Forza modale $F_j$
      frequency_ratio: Rapporto fra le pulsazioni $\beta$
      static: Spostamento statico $X_0$
      magnification: Fattore di amplificazione
      natural_displacement: Moto naturale
      forced_displacement: Moto forzato
      absolute_displacement: Spostamento assoluto
      beat_omega: Pulsazione di battimento
      beat_period: Periodo dei battimenti
      forced_cosine: Moto forzato, coefficiente di $\cos\Omega t$
      forced_sine: Moto forzato, coefficiente di $\sin\Omega t$
      forced_amplitude: Ampiezza del moto forzato
      forced_phase: Ritardo di fase $\vartheta$
      growth_cosine: Coefficiente di $t\cos\Omega t$
      growth_sine: Coefficiente di $t\sin\Omega t$
      growth_amplitude: Velocità di crescita in risonanza
      modal_forced_cosine: Coefficiente modale di $\cos\Omega t$
      modal_forced_sine: Coefficiente modale di $\sin\Omega t$
      modal_forced_amplitude: Ampiezza modale del moto forzato
  forced:
    title: Moto sotto forzante armonica
    load:
      title: Forzante
      force: A partire da $t = 0$ il carico varia con legge armonica,
      loads: A partire da $t = 0$ i carichi del modello variano con legge armonica,
      displacement: Il vincolo si sposta di $\Delta{wave}$. Le coordinate e i loro valori iniziali sono relativi a tale moto, la cui inerzia vale ${load}$ per accelerazione unitaria,
      acceleration: Il vincolo ha accelerazione $a_g{wave}$. Le coordinate e i loro valori iniziali sono relativi al suo moto, la cui inerzia vale ${load}$ per accelerazione unitaria,
      parts: Il moto è la somma di una parte forzata ${forced}$, che segue il carico, e di una parte naturale ${natural}$, che soddisfa le condizioni iniziali.
    forced:
      title: Moto forzato
      single: Lo spostamento statico e il rapporto fra le pulsazioni sono
      in_step: Sostituendo ${form}$ nell’equazione del moto si ottiene
      lagging: Per effetto dello smorzamento il moto forzato, ${form}$, è in ritardo sul carico,
      direct: Il moto forzato ha la pulsazione del carico,
      resonant: Il carico è in risonanza, $\Omega = \omega$, e nulla smorza il moto. Nessun moto armonico può equilibrarlo, e l’ampiezza cresce in proporzione al tempo,
      modes: Ogni modo segue il carico con una propria ampiezza,
      resonant_mode: Un modo non smorzato con $\omega_j = \Omega$ è in risonanza, e cresce invece in proporzione al tempo,
      caption: Parte forzata di ciascun modo.
      coupled: Il moto forzato ha la pulsazione del carico, e le sue ampiezze complesse risolvono il sistema
      resonant_complex: Un modo su cui lo smorzamento non agisce è in risonanza. Esso è escluso da queste ampiezze e cresce in proporzione al tempo.
      coupled_caption: Ampiezze e ritardi di fase del moto forzato.
    beats: La pulsazione del carico è prossima a una pulsazione propria, per cui le due parti entrano ed escono di fase. Questi battimenti hanno periodo $T_\mathrm{b} = 2\pi/|\Omega - \omega| = {period}$.
    results: *motion_results
  complex_modes:
    title: Modi complessi
    slowest: Radice più lenta
    coupling:
      title: Proporzionalità dello smorzamento
      text: Nella base dei modi non smorzati $\boldsymbol{\phi}_j$, normalizzati a massa unitaria, la matrice di smorzamento ha gli elementi
      undamped: Il sistema non è smorzato, quindi i suoi modi sono reali.
      proportional: Essa è diagonale, quindi lo smorzamento è proporzionale e i modi non smorzati restano i modi del sistema.
      coupled: Lo smorzamento non è proporzionale, e l’accoppiamento fra i modi è conservato per intero. Il massimo elemento fuori diagonale vale ${coupling}$ volte la media geometrica dei due elementi diagonali.
      massless: Lo smorzamento non è proporzionale, perché uno smorzatore dà un moto proprio a una coordinata senza massa. Tale moto è conservato per intero.
    roots:
      title: Autovalori
      text: Un moto libero ${vector} = \boldsymbol{\psi}\,e^{st}$ è possibile se
      pairs: Le radici complesse sono a coppie coniugate, e ogni coppia è un’oscillazione smorzata,
      caption: I modi oscillanti.
      caption_compared: I modi oscillanti. $\tilde{\xi}_j$ è il rapporto che si otterrebbe trascurando l’accoppiamento.
    shapes:
      title: Forme modali
      text: Ogni radice, sostituita nell’equazione {equation}, dà una forma. Una coordinata si muove come $|\psi|\,e^{-\xi\omega t}\cos(\omega_D t - \theta)$, per cui, se i ritardi $\theta$ non valgono 0 o $\pi$, le coordinate si annullano in istanti diversi. {rule}
      caption:
        one: Moduli e ritardi di fase della prima forma.
        other: Moduli e ritardi di fase delle prime {count} forme.
    results:
      real_roots: Radici reali
      damping_ratio: Rapporto di smorzamento $\xi$
      decay: Tasso di decadimento $\xi\omega$
      damped_omega: Pulsazione smorzata $\omega_D$
      damped_frequency: Frequenza smorzata $f_D$
      damped_period: Periodo smorzato $T_D$
      real: Parte reale di $s$
      imag: Parte immaginaria di $s$
      omega: Modulo $|s|$
      frequency: Frequenza $|s|/2\pi$
      shape_real: Parte reale di $\boldsymbol{\psi}$
      shape_imag: Parte immaginaria di $\boldsymbol{\psi}$
      shape_amplitude: Modulo di $\boldsymbol{\psi}$
      shape_phase: Ritardo di fase di $\boldsymbol{\psi}$
      coupling: Accoppiamento dei modi non smorzati
      undamped_omega: Pulsazione non smorzata
      uncoupled_ratio: Rapporto senza accoppiamento $\tilde{\xi}$
  decrement:
    title: Decremento logaritmico
    model:
      title: Decadimento dei picchi
      text: In un periodo smorzato un’oscillazione libera $y(t)$ si riduce del fattore $e^{-\xi\omega T_D}$, quindi due picchi successivi stanno in un rapporto costante. Il suo logaritmo è il decremento,
      light: Per piccoli smorzamenti,
      halving: Ogni picco è $e^\delta = {ratio}$ volte il successivo, e l’ampiezza si dimezza in $\ln 2/\delta = {cycles}$ cicli.
      caption: Decremento di ciascun modo oscillante.
      headline: Decremento del modello
    measured:
      title: Picchi misurati
      text: I picchi di un’oscillazione libera si riducono dello stesso fattore $e^{-\delta}$ a ogni ciclo.
      two: Con un numero di cicli fra i due picchi $n = {cycles}$, il decremento è
      several: Il decremento è la pendenza della retta che ne approssima i logaritmi ai minimi quadrati,
      caption: Picchi misurati.
      cycles: Cicli $n$
      peak: Picco $y$
      headline: Dai picchi misurati
    ratio:
      title: Rapporto di smorzamento
      text: Risolta rispetto a $\xi$, la relazione $\delta = 2\pi\xi/\sqrt{1 - \xi^2}$ dà
      light: Per piccoli smorzamenti,
      period: Il tempo fra i picchi, diviso per i cicli che li separano, è il periodo smorzato,
      mass: Con la massa del modello, la prova fornisce la rigidezza e lo smorzamento,
      model: Con la massa del modello e la sua $\omega = {omega}$, il coefficiente di smorzamento è
    results:
      damping_ratio: Rapporto di smorzamento $\xi$
      decay: Tasso di decadimento $\xi\omega$
      damped_omega: Pulsazione smorzata $\omega_D$
      damped_frequency: Frequenza smorzata $f_D$
      damped_period: Periodo smorzato $T_D$
      decrement: Decremento $\delta$
      approximate_decrement: Decremento approssimato $2\pi\xi$
      approximate_ratio: Rapporto approssimato $\delta/2\pi$
      peak_ratio: Rapporto fra picchi successivi
      cycles_to_halve: Cicli di dimezzamento
      omega: Pulsazione propria $\omega$
      frequency: Frequenza propria $f$
      period: Periodo proprio $T$
      damping: Coefficiente di smorzamento $c$
      stiffness: Rigidezza $k$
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
  history:
    title: Analisi nel dominio del tempo
    mode: Modo $j$
    constants: con le costanti
    results:
      time: Tempo $t$
      step: Passo $\Delta t$
      duration: Durata
      stable_step: Passo limite di stabilità
      omega: Pulsazione propria $\omega$
      period: Periodo $T$
      damping_ratio: Rapporto di smorzamento $\xi$
      displacement: Spostamento
      velocity: Velocità
      acceleration: Accelerazione
      absolute_acceleration: Accelerazione assoluta
      ground_acceleration: Accelerazione del suolo
      force: Forzante
      shear: Taglio
      floor_displacement: Spostamento di piano
      start_moment: Momento al primo estremo
      end_moment: Momento al secondo estremo
      spring_force: Forza nella molla
      drift: Spostamento d’interpiano
      base_shear: Taglio alla base
      base_moment: Momento alla base
      peak_displacement: Spostamento massimo
      peak_displacement_time: Istante dello spostamento massimo
      peak_velocity: Velocità massima
      peak_acceleration: Accelerazione massima
      peak_absolute_acceleration: Accelerazione assoluta massima
      peak_ground_acceleration: Accelerazione di picco del suolo
      peak_floor_displacement: Spostamento di piano massimo
      peak_spring_force: Forza massima nella molla
      peak_shear: Taglio massimo
      peak_drift: Spostamento d’interpiano massimo
      peak_base_shear: Taglio massimo alla base
      peak_base_moment: Momento massimo alla base
      modal_peak_displacement: Spostamento massimo di ogni modo
      modal_peak_shear: Taglio massimo di ogni modo
      modal_peak_base_shear: Taglio massimo alla base di ogni modo
      modal_peak_base_moment: Momento massimo alla base di ogni modo
      spectral_displacement: Spostamento spettrale $D_j$
      kinetic_energy: Energia cinetica $E_K$
      strain_energy: Energia di deformazione $E_S$
      dissipated_energy: Energia dissipata $E_D$
      input_energy: Energia immessa $E_I$
      recurrence: Coefficienti della formula ricorsiva
      effective_stiffness: Rigidezza efficace $\hat{k}$
    loads:
      title: Forzanti e condizioni iniziali
      free: Il moto è la soluzione della {equation} in assenza di forzanti.
      forced: Il moto è la soluzione della {equation} per la forzante assegnata.
      equation: Il moto è la soluzione di
      ground: >-
        Il moto relativo al suolo è quello della struttura a base fissa soggetta alle forze di trascinamento
        $-{load}\,\ddot{u}_g$, dove ${load}$ raccoglie le masse che il suolo porta con sé:
      own: Qui ${load}_0$ raccoglie i carichi propri del modello, e $\lambda$ è il loro moltiplicatore.
      given:
        one: L’eccitazione è
        other: Le eccitazioni sono
      at_rest: Il sistema parte dalla quiete.
      moving: Il sistema parte dagli spostamenti e dalle velocità assegnati nel caso.
      initial: Le condizioni iniziali sono
    exact:
      title: Soluzione esatta al passo
      modal: >-
        I modi sono disaccoppiati. Posto ${vector} = \boldsymbol{\Phi}\boldsymbol{\eta}$, ciascuno è un
        oscillatore semplice soggetto alla propria quota $Q_j = \boldsymbol{\phi}_j^\mathrm{T}{load}$ della forzante,
      modes_caption: I primi modi.
      recurrence: >-
        In un passo $\Delta t = {step}$ la forzante ${load}$ si assume lineare. L’equazione ha allora una soluzione in forma
        chiusa, che dà lo stato alla fine del passo a partire da quello all’inizio:
      coefficients: 'I coefficienti dipendono solo dal sistema e dal passo:'
      coefficients_in_units: 'I coefficienti dipendono solo dal sistema e dal passo. In {force}, {length} e s valgono'
      coupled: >-
        Lo smorzamento impedisce ai modi non smorzati di muoversi separatamente, quindi le equazioni restano accoppiate.
        Lo stato $\mathbf{z}$, che raccoglie spostamenti e velocità, soddisfa
      integral: In un passo $\Delta t = {step}$ le forzanti ${load}$ si assumono lineari, e l’integrale è esatto.
    newmark:
      title: Metodo di Newmark
      text: In un passo $\Delta t = {step}$, velocità e spostamento avanzano secondo medie pesate delle accelerazioni ai due estremi,
      average: Con $\gamma = {gamma}$ e $\beta = {beta}$ si ha il metodo dell’accelerazione media costante.
      linear: Con $\gamma = {gamma}$ e $\beta = {beta}$ si ha il metodo dell’accelerazione lineare.
      general: Qui $\gamma = {gamma}$ e $\beta = {beta}$.
      stable: Il metodo è incondizionatamente stabile.
      limit: Il metodo è stabile per passi minori di ${limit}$, limite fissato dal periodo proprio più breve.
      solve: Sostituite nell’equazione del moto alla fine del passo, le {rules} danno
    central_difference:
      title: Metodo delle differenze centrali
      text: In istanti distanti $\Delta t = {step}$, le derivate sono sostituite da differenze finite,
      solve: L’equazione del moto all’istante $i$ dà allora lo spostamento successivo,
      start: Il primo passo richiede lo spostamento un passo prima dell’inizio,
      limit: Il metodo è stabile per $\Delta t < T/\pi = {limit}$, dove $T$ è il periodo proprio più breve.
    steps:
      title: Risposta
      all: 'La tabella segue il calcolo in tutti i suoi passi.'
      some:
        one: 'Il calcolo richiede {steps} passi; la tabella riporta i primi {last}.'
        other: 'Il calcolo richiede {steps} passi; la tabella ne riporta uno ogni {count}, fino al passo {last}.'
      caption: La risposta, passo per passo.
    peaks:
      title: Valori massimi
      text: 'I massimi sono i più grandi valori assoluti negli istanti di calcolo, ciascuno con l’istante in cui è raggiunto per la prima volta:'
      caption: Massimi delle coordinate e relativi istanti.
      outputs: Risposte massime e relativi istanti.
      base: Alla base,
      ground: L’accelerazione di picco del suolo è ${peak}$.
    shares:
      title: Contributo di ogni modo
      apart: I modi raggiungono il massimo in istanti diversi, quindi il massimo complessivo non supera la somma dei loro.
      oscillator: Ogni modo si muove in proporzione a $D_j(t)$, lo spostamento di un oscillatore semplice di pari periodo e smorzamento soggetto allo stesso moto del suolo.
      caption: Risposte massime dei primi modi.
    energy:
      title: Energia
      text: In ogni istante, l’energia cinetica, quella di deformazione e quella dissipata hanno per somma l’energia iniziale più il lavoro delle forzanti,
      numerical: Il termine $E_N$ è l’energia che lo schema di integrazione stesso sottrae o aggiunge.
      relative: Il moto è quello relativo al suolo.
      at_end: Per $t = {time}$ le energie valgono
  spectrum:
    title: Analisi modale con spettro di risposta
    mode: Modo $j$
    mode_number: Modo {number}
    rules: {srss: SRSS, cqc: CQC, abs: Somma}
    headline:
      displacement:
        one: Spostamento massimo
        other: Spostamento massimo ({rule})
      base_shear:
        one: Taglio massimo alla base
        other: Taglio alla base ({rule})
    results:
      displacement: Spostamento
      shear: Taglio
      floor_displacement: Spostamento di piano
      start_moment: Momento al primo estremo
      end_moment: Momento al secondo estremo
      spring_force: Forza nella molla
      drift: Spostamento d’interpiano
      base_shear: Taglio alla base
      base_moment: Momento alla base
      modal_displacement: Spostamento di ogni modo
      modal_shear: Taglio di ogni modo
      modal_drift: Spostamento d’interpiano di ogni modo
      modal_base_shear: Taglio alla base di ogni modo
      modal_base_moment: Momento alla base di ogni modo
      modal_force: Forze statiche equivalenti
      correlation: Coefficienti di correlazione $\rho_{i j}$
      period: Periodo $T$
      omega: Pulsazione propria $\omega$
      damping_ratio: Rapporto di smorzamento $\xi$
      shape: Forma modale $\boldsymbol{\phi}$
      participation: Fattore di partecipazione $\Gamma_j$
      effective_mass: Massa partecipante $M_j^*$
      mass_fraction: Quota della massa totale
      captured_mass: Quota della massa nei modi considerati
      spectral_displacement: Spostamento spettrale $D_j$
      spectral_velocity: Pseudovelocità $V_j$
      spectral_acceleration: Pseudoaccelerazione $A_j$
      peak_ground_acceleration: Accelerazione di picco del suolo
      curve_period: Periodo $T$
      curve_displacement: Spettro di spostamento $D$
      curve_velocity: Spettro di pseudovelocità $V$
      curve_acceleration: Spettro di pseudoaccelerazione $A$
    modes:
      title: Modi e masse partecipanti
      text: Un moto del suolo carica la struttura con $-{load}\,\ddot{u}_g$. Ogni modo vi partecipa con un fattore $\Gamma_j$ e con una massa partecipante $M_j^*$,
      caption: Periodi, fattori di partecipazione e masse partecipanti.
      share: Quota di massa
      captured:
        one: A questo modo compete il {percent} % della massa.
        other: A questi {count} modi compete il {percent} % della massa.
    ordinates:
      ground:
        title: Spettro di risposta
        text: Lo spettro dà lo spostamento massimo di un oscillatore semplice soggetto al moto del suolo, e da questo la pseudovelocità e la pseudoaccelerazione,
      table:
        title: Spettro di progetto
        text: Lo spettro di progetto dà la pseudoaccelerazione $A_j$ al periodo di ogni modo, e quindi $V_j = A_j/\omega_j$ e lo spostamento spettrale $D_j = A_j/\omega_j^2$.
      accelerations:
        title: Ordinate spettrali
        text: È assegnata la pseudoaccelerazione $A_j$ di ogni modo, da cui $V_j = A_j/\omega_j$ e lo spostamento spettrale $D_j = A_j/\omega_j^2$.
      given: L’accelerazione del suolo è
      peak: Il suo picco è ${peak}$. Gli oscillatori sono risolti esattamente per un moto lineare in ogni passo di ${step}$.
      linear: Tra i punti della tabella lo spettro è lineare.
      log: Tra i punti della tabella lo spettro è rettilineo in scala bilogaritmica.
      curve_caption: Lo spettro ai periodi assegnati.
      caption: Ordinate spettrali dei modi.
    peaks:
      title: Massimi modali
      text: 'Gli spostamenti massimi di un modo, e le forze statiche che li produrrebbero, seguono dalle sue ordinate:'
      caption: Forze statiche equivalenti dei modi.
    one_mode:
      title: Risposte massime
      text: Si considera un solo modo, i cui massimi sono quindi la stima di quelli complessivi.
    combination:
      title: Combinazione modale
      apart: I modi non raggiungono il massimo insieme, quindi il massimo di una risposta $r$ si stima dai suoi valori modali $r_j$.
      srss: Per modi con periodi ben distinti, la stima è la radice quadrata della somma dei quadrati (SRSS),
      cqc: La combinazione quadratica completa (CQC) tiene conto della correlazione tra modi con periodi vicini,
      abs: La somma dei valori assoluti è un limite superiore,
      correlation: Qui i coefficienti sono
      each: Ogni risposta si calcola modo per modo e poi si combina; nessuna si ricava dal valore combinato di un’altra.
      caption: '{name}: i primi modi e la combinazione di tutti.'
      base: Alla base,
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

self_checks:
  residual: Ogni modo soddisfa $\mathbf{K}\boldsymbol{\phi} = \omega^2\mathbf{M}\boldsymbol{\phi}$
  mass_orthogonality: I modi sono ortogonali rispetto a $\mathbf{M}$
  stiffness_orthogonality: I modi sono ortogonali rispetto a $\mathbf{K}$
  root_count: Non manca alcuna radice, per il conteggio di Sturm
  harmonic_residual: Le ampiezze soddisfano le equazioni del moto
  direct_against_modal: La soluzione diretta è uguale alla somma su tutti i modi
  energy_differences: Le matrici concordano con le differenze finite delle energie
  motion_residual: La forma chiusa soddisfa le equazioni del moto
  initial_conditions: La forma chiusa rispetta le condizioni iniziali
  complex_residual: Ogni radice, con la sua forma, soddisfa $(s^2\mathbf{M} + s\mathbf{C} + \mathbf{K})\boldsymbol{\psi} = \mathbf{0}$
  complex_determinant: Non manca alcuna radice, in base al determinante per altri valori di $s$
  decrement_residual: Un’oscillazione con questo decremento e questo periodo soddisfa le equazioni del moto
  peaks_reproduced: Un oscillatore con questo rapporto di smorzamento riproduce il calo dei picchi
  bar_energies: Le matrici danno le energie misurate su una deformata
  bar_equilibrium: Le forze sono in equilibrio alla traslazione verticale e intorno a ogni nodo
  buckling_residual: Ogni deformata soddisfa $\mathbf{K}\mathbf{a} = \alpha\mathbf{P}\mathbf{a}$
  buckling_orthogonality: Le deformate sono ortogonali rispetto a $\mathbf{K}$
  factor_count: Non manca alcun moltiplicatore critico, per il conteggio di Sturm
  zero_at_critical: A ogni moltiplicatore critico si annulla una pulsazione
  unstable_count: Gli $\omega^2$ negativi sono tanti quanti i moltiplicatori critici superati
  buckling_coordinates: Le equazioni nelle deformate critiche danno la stessa pulsazione fondamentale
  energy_balance: Le energie eguagliano il lavoro delle forzanti a ogni passo
  equilibrium_in_time: Il moto soddisfa le equazioni del moto a ogni passo
  stepping_rules: Spostamento, velocità e accelerazione rispettano le formule dello schema
  duhamel: Le ordinate spettrali eguagliano l’integrale di Duhamel all’istante di ogni massimo
  equivalent_forces: Le forze statiche equivalenti producono gli spostamenti modali
  modal_expansion: Le forze d’inerzia di tutti i modi hanno per somma quelle di trascinamento
  white_noise: I coefficienti della CQC eguagliano le correlazioni sotto rumore bianco
  rigid_motion: Un moto rigido del telaio non deforma alcuna asta
  frame_mass: La matrice di massa contiene l’intera massa delle aste e dei nodi
  static_residual: Gli spostamenti soddisfano le equazioni di equilibrio
  overall_equilibrium: Le reazioni equilibrano i carichi sull’intero telaio
  member_deformation: Integrando $N/EA$ e $M/EI$ lungo ogni elemento si ritrovano i suoi spostamenti d’estremità

notices:
  too_long: I passaggi simbolici sarebbero troppo lunghi, quindi questa parte è svolta in numeri.
  example_values: I risultati che non dipendono dai simboli in modo semplice sono dati per i valori di esempio
  rigid_body: Un modo di pulsazione nulla è un moto rigido, che non deforma nulla e non ha periodo (modo {modes}).
  unstable: L’equilibrio è instabile. Dove $\omega^2$ è negativo (modo {modes}) il moto cresce invece di oscillare.
  unstable_massless: L’equilibrio è instabile per un moto che non sposta alcuna massa, e che le pulsazioni non rivelano.
  unstable_response: L’equilibrio è instabile, quindi questa risposta a regime soddisfa le equazioni ma non sarebbe mai osservata.
  repeated: I modi {modes} hanno pulsazioni ripetute. Ogni combinazione di modi di uguale pulsazione è ancora un modo; quelli riportati sono una scelta ortogonale.
  condensed:
    one: Una coordinata è priva di massa. Segue staticamente le altre ed è stata condensata.
    other: '{count} coordinate sono prive di massa. Seguono staticamente le altre e sono state condensate.'
  coupled_damping: Lo smorzamento non è proporzionale, quindi accoppia i modi non smorzati, che non hanno un proprio rapporto di smorzamento.
  resonance: La pulsazione della forzante coincide con quella di un modo non smorzato. Non esiste un regime, e l’ampiezza cresce senza limite.
  linearised_in_numbers: Le energie sono troppo estese o complicate per uno sviluppo simbolico, quindi sono state linearizzate per via numerica.
  massless:
    one: Una coordinata non ha massa. Se nessuno smorzatore la trattiene, segue le altre staticamente.
    other: '{count} coordinate non hanno massa. Se nessuno smorzatore le trattiene, seguono le altre staticamente.'
  growing_root: L’equilibrio è instabile. Una radice è positiva e il suo moto diverge invece di oscillare.
  too_many_cycles: In questo intervallo il moto ha troppi cicli perché il grafico possa seguirlo o se ne possano trovare i massimi. I valori in istanti assegnati restano esatti.
  complex_decrement: Lo smorzamento non è proporzionale, quindi questi sono i decrementi dei modi complessi.
  no_buckling: Nessun multiplo positivo di queste forze assiali rende instabile la struttura.
  idle_shapes:
    one: In una deformata le forze assiali non compiono lavoro, quindi le radici sono una in meno delle coordinate.
    other: In {count} deformate indipendenti le forze assiali non compiono lavoro, quindi le radici sono altrettante in meno delle coordinate.
  held_by_tension: Senza le forze assiali la struttura è labile. La loro trazione la trattiene, quindi la radice $\alpha = 0$ non è un moltiplicatore critico.
  repeated_factors: Un moltiplicatore critico è multiplo. Ogni combinazione delle sue deformate è ancora una deformata critica; quelle mostrate sono una scelta ortogonale.
  massless_buckling: Le curve si fermano dove diventa instabile un moto che non sposta alcuna massa. Oltre quel punto la struttura è instabile, quali che siano le sue pulsazioni.
  force_at_pin: La forza assiale in {joint} si scarica direttamente sul vincolo, e non compie lavoro.
  sampled_load: Tra un passo e l’altro la forzante si assume lineare, con uno scarto da quella assegnata fino al {percent} % del suo massimo. Un passo più breve lo riduce.
  short_period: Il periodo del modo {mode} copre meno di {steps} passi, quindi i massimi letti negli istanti di calcolo possono essere imprecisi. Conviene un passo più breve.
  record_shifted: La registrazione inizia a {start} s. Qui i tempi sono contati dal suo primo campione.
  record_step: Il file non indica il proprio passo, quindi i suoi campioni si assumono distanti un passo dell’analisi, {step} s.
  truncated_history:
    one: Il moto è limitato al primo modo, senza la risposta statica degli altri.
    other: Il moto è limitato ai primi {count} modi, senza la risposta statica degli altri.
  thinned_series: Le storie temporali sono conservate a un passo ogni {every}. I massimi tengono conto di tutti i passi.
  initial_adjusted: Il moto non può partire esattamente come assegnato, perché le coordinate senza massa seguono le altre e si muovono solo i modi considerati.
  little_mass:
    one: All’unico modo considerato compete solo il {percent} % della massa, meno del consueto 90 %. La risposta può essere sottostimata.
    other: Ai {count} modi considerati compete solo il {percent} % della massa, meno del consueto 90 %. La risposta può essere sottostimata.
  close_modes: I periodi dei modi {modes} differiscono meno del 10 %, quindi la SRSS non è affidabile. La CQC ne tiene conto.
  undamped_spectrum: Il modello è privo di smorzamento, quindi i modi si assumono non smorzati.
  mechanism: Il telaio è labile, o libero come corpo rigido, poiché {place} può muoversi senza deformare alcuna asta.
  redundant_rigid_members: Il solo equilibrio non determina tutte le sollecitazioni nelle aste indeformabili. Esse sono ripartite come tra aste molto rigide di uguale sezione.

hints:
  sign: coinciderebbe con il segno opposto
  digit: 'una cifra errata: coinciderebbe ${value}$'
  swap: 'due cifre scambiate: coinciderebbe ${value}$'
  two_pi: 'un fattore 2π: Hz al posto di rad/s, o viceversa'
  square: il valore stampato è il quadrato di quello calcolato
  root: il valore stampato è la radice quadrata di quello calcolato
  thousand: 'un fattore 1000: t al posto di kg, o kN al posto di N'
  root_thousand: 'un fattore √1000: t al posto di kg, o kN al posto di N, sotto radice'
  weight: 'un fattore g, o la sua radice: un peso al posto di una massa'
  normalization: coinciderebbe con un’altra normalizzazione dei modi
  reversed: coinciderebbe numerando i piani o i modi in ordine inverso
  transposed: coinciderebbe la trasposta
  dimension: il fattore o la formula non ha le dimensioni della grandezza
  symbols: 'il fattore o la formula non segue i simboli: lo scarto cambia con i loro valori'
  undefined: il valore calcolato non è un numero finito
  erratum_not_needed: il valore stampato coincide, quindi il refuso dichiarato non sussiste
  erratum_untrue: non coincide nemmeno il valore corretto

figures:
  oscillator:
    caption: L'oscillatore semplice.
    alt: Una massa collegata a una parete da una molla.
  damped_oscillator:
    caption: L'oscillatore smorzato.
    alt: Una massa collegata a una parete da una molla e da uno smorzatore in parallelo.
  chain:
    caption: Il sistema, con il verso positivo delle coordinate.
    alt:
      one: Una massa, con le sue molle e i suoi vincoli.
      other: Una fila di {count} masse, con le molle che le collegano e i vincoli.
  long_chain:
    caption: Le due estremità della catena di {count} masse.
    alt: Le prime quattro e le ultime due di una fila di {count} masse, con le molle e i vincoli.
  shaft:
    caption: Il sistema torsionale, con il verso positivo delle rotazioni.
    alt:
      one: Un disco calettato su un albero elastico.
      other: Una fila di {count} dischi calettati su un albero elastico.
  equivalent_chain:
    caption: Masse e molle che hanno le matrici di massa e di rigidezza assegnate.
    alt:
      one: Una massa collegata a una molla.
      other: Una fila di {count} masse collegate da molle.
  shear_building:
    caption: Il telaio, con la massa di ogni impalcato e la rigidezza dei pilastri di ogni piano.
    alt:
      one: Un impalcato rigido su pilastri flessibili.
      other: Un telaio di {count} impalcati rigidi su pilastri flessibili.
  tall_building:
    caption: L'edificio di {count} piani. Ogni etichetta riporta i numeri dei piani uguali e i loro dati, a partire dalla massa dell'impalcato e dalla rigidezza di piano.
    alt: Un telaio di {count} impalcati rigidi su pilastri flessibili.
  frame:
    caption: Il telaio.
    alt: Un telaio piano di {members} aste e {nodes} nodi, con i vincoli e le quote.
  beam:
    caption: La trave.
    alt: Una trave rettilinea con {nodes} nodi, con i vincoli e le quote.
  rigid_bars:
    caption: Il sistema, con il verso positivo delle coordinate.
    alt:
      one: Un'asta rigida, con i vincoli, le molle e le quote.
      other: Una fila di {count} aste rigide incernierate tra loro, con i vincoli, le molle e le quote.
  free_body:
    caption: "Il modo {mode} al massimo spostamento e il diagramma di corpo libero: forze d'inerzia sopra le aste, reazioni sotto, e momenti delle cerniere elastiche. Ogni freccia ha il verso effettivo."
    alt: Le aste deformate secondo il modo {mode} e, sotto, le stesse aste con le forze d'inerzia, le reazioni e i momenti nelle cerniere che le tengono in equilibrio.
  modal:
    mode: Modo {number}
    shapes:
      caption:
        one: La forma modale.
        other: Le forme modali, ciascuna nella propria scala.
      alt:
        one: La forma del primo modo di vibrare.
        other: Le forme di {count} modi di vibrare, ciascuna con la sua pulsazione propria.
    first_shapes:
      caption: Le prime {count} delle {total} forme modali, ciascuna nella propria scala.
      alt: Le forme dei primi {count} modi di vibrare, ciascuna con la sua pulsazione propria.
  harmonic:
    modes:
      one: Primo modo
      other: Primi {count} modi
    complete: Tutti i modi
    asked:
      one: Alla pulsazione della forzante
      other: Alle pulsazioni assegnate
    forces:
      caption: Le forzanti armoniche.
      alt: La struttura, con una freccia per ogni forzante armonica.
    support:
      caption: Il moto armonico del vincolo.
      alt: La struttura, con una doppia freccia dove il vincolo si muove.
    undamped:
      caption: Ampiezza a regime di ${symbol}$ in funzione della pulsazione della forzante. Le linee tratteggiate indicano le pulsazioni proprie. Dove l'ampiezza è negativa, il moto è in opposizione di fase.
      alt: Grafico dell'ampiezza in funzione della pulsazione, che cresce senza limite a ogni risonanza.
    damped:
      caption: Ampiezza a regime di ${symbol}$ e suo ritardo di fase in funzione della pulsazione della forzante. Le linee tratteggiate indicano le pulsazioni proprie non smorzate.
      alt: Grafici dell'ampiezza e del ritardo di fase in funzione della pulsazione, con le pulsazioni proprie in evidenza.
    truncation:
      caption: Ampiezza a regime di ${symbol}$ al crescere del numero dei modi considerati.
      alt: Grafico dell'ampiezza in funzione della pulsazione, con una curva per ogni numero di modi considerati.
    force_transmitted:
      caption: "Trasmissibilità: rapporto tra la forza trasmessa al suolo e la forza applicata. Sotto 1, il suolo è isolato dalla forzante."
      alt: Grafico della trasmissibilità in funzione della pulsazione, con le pulsazioni proprie in evidenza.
    motion_transmitted:
      caption: "Trasmissibilità: rapporto tra il moto assoluto e quello del vincolo."
      alt: Grafico della trasmissibilità in funzione della pulsazione, con le pulsazioni proprie in evidenza.
  motion:
    whole: Moto
    envelope: Inviluppo
    natural: Moto naturale
    forced: Moto forzato
    free:
      caption: Il moto libero.
      alt: Spostamento in funzione del tempo, a partire dalle condizioni iniziali.
    loaded:
      caption: Il moto sotto la forzante armonica.
      alt: Spostamento in funzione del tempo, dall’istante in cui inizia la forzante.
    parts:
      caption: Il moto sotto la forzante armonica e, sotto, le due parti di cui è la somma.
      alt: Spostamento in funzione del tempo e, sotto, il moto naturale e quello forzato.
  complex_modes:
    real: Parte reale
    imag: Parte immaginaria
    roots:
      caption: Le radici nel semipiano complesso superiore. Più una radice è a sinistra, più rapidamente si estingue il suo moto.
      alt: Gli autovalori come punti, con la parte reale in ascissa e quella immaginaria in ordinata.
    shapes:
      caption: Le prime forme complesse, coordinata per coordinata. Con smorzamento proporzionale la parte immaginaria è nulla.
      alt: Parte reale e parte immaginaria di ciascuna delle prime forme, in funzione del numero della coordinata.
  decrement:
    cycles: Cicli
    peaks: Picchi
    model:
      caption: Il decadimento dell’oscillazione libera più lenta, rapportata al primo picco.
      alt: Un’oscillazione smorzata con i picchi segnati, fra due curve esponenziali.
    measured:
      caption: I picchi misurati, rapportati al primo, e l’oscillazione che ne deriva.
      alt: I picchi misurati come punti, su un’oscillazione smorzata fra due curve esponenziali.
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
  history:
    loads:
      caption: Le forzanti in funzione del tempo.
      alt: Il grafico di ogni forzante in funzione del tempo.
    ground:
      caption: L’accelerazione del suolo.
      alt: Il grafico dell’accelerazione del suolo in funzione del tempo.
    response:
      caption: La risposta in funzione del tempo, con il massimo di ogni spostamento.
      alt: I grafici della risposta in funzione del tempo, con indicato lo spostamento massimo.
    base:
      caption: Le sollecitazioni alla base in funzione del tempo.
      alt: I grafici del taglio e del momento alla base in funzione del tempo.
    storeys:
      caption: I massimi lungo l’altezza, del moto complessivo e dei primi modi. Non sono simultanei.
      alt: Spostamento, spostamento d’interpiano e taglio massimi lungo l’altezza dell’edificio.
    energy:
      caption: Le energie in funzione del tempo.
      alt: L’energia immessa, dissipata, di deformazione e cinetica, in funzione del tempo.
    peak: Moto complessivo
    steps: Passi
    envelope: Inviluppo del moto libero
    energy_axis: Energia
    input: Immessa
    dissipated: Dissipata
    strain: Di deformazione
    kinetic: Cinetica
    mechanical: Di deformazione e cinetica
  spectrum:
    record:
      caption: Spettri di spostamento, pseudovelocità e pseudoaccelerazione, per uno smorzamento del {percent} %. Ogni modo è segnato con il proprio smorzamento.
      alt: Tre spettri di risposta in funzione del periodo, con un punto per ogni modo.
    design:
      caption: Lo spettro di progetto, con i periodi dei modi.
      alt: La pseudoaccelerazione in funzione del periodo, con un punto per ogni modo.
    storeys:
      caption: I massimi combinati lungo l’altezza, con quelli dei primi modi.
      alt: Spostamento, spostamento d’interpiano e taglio lungo l’altezza dell’edificio.
    modes:
      one: Il modo
      other: I modi
  storeys:
    floor: Piano
    displacement: Spostamento
    drift: Interpiano
    shear: Taglio
    mode: Modo {mode}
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

transient:
  zero_outside: Negli altri istanti il valore è nullo.
  table: La storia ${symbol}(t)$ unisce con segmenti i {rows} punti di una tabella, ed è nulla al di fuori di essi.
  file: La storia ${symbol}(t)$ è letta dal file
  samples: ', che ha {samples} campioni a intervalli di ${step}\ \text{s}$.'
  scaled: È moltiplicata per ${factor}$.

handout:
  pack: Dispense del corso
  sheets: Esercizi
  solutions: Soluzioni degli esercizi
  assignment: Esercitazione
  solution_of: '{title}: soluzione'
  preface: Premessa
  appendix: 'Appendice: errata corrige delle fonti'
  chapter: Capitolo {number}
  sheet: Foglio {number}
  example: Esempio {number}
  exercise: Esercizio {number}
  student: Studente
  id: Matricola
  variant: Variante
  data: 'Dati:'
  in_particular: 'In particolare:'
  too_long: dati forniti a parte
  see_working: Si veda lo svolgimento.
  self_checked: I risultati sono calcolati con i dati qui riportati, e ciascuno ha superato i propri controlli interni.
  key:
    id: Matricola
    surname: Cognome
    given: Nome
  moodle:
    number: Inserire ${symbol}$.
    in_unit: Inserire ${symbol}$, in ${measure}$.
    multiple: Inserire ${symbol}$, come multiplo di ${measure}$.
  given:
    model:
      damping_ratio: Rapporto di smorzamento
      damping_coefficient: Coefficiente di smorzamento
      damping_matrix: Matrice di smorzamento $\mathbf{C}$
      damping_rayleigh: Smorzamento alla Rayleigh
      influence: Vettore di trascinamento $\mathbf{r}$
    sdof:
      period: Periodo proprio
    matrices:
      mass: Matrice delle masse $\mathbf{M}$
      stiffness: Matrice di rigidezza $\mathbf{K}$
      flexibility: Matrice di flessibilità $\mathbf{A}$
      geometric: Matrice geometrica $\mathbf{P}$
    lagrangian:
      coordinates: Coordinate
      kinetic: Energia cinetica
      potential: Energia potenziale
      load_potential: Potenziale delle forze assiali
      dissipation: Funzione di dissipazione
    frame:
      sections: Sezioni
      grid_storeys: Piani, dal basso
      divisions: Elementi per asta
    analysis:
      force: Forze
      loads: Fattore dei carichi
      omega: Pulsazione della forzante $\Omega$
      frequency: Frequenza della forzante $f$
      wave: Forma della forzante
      support: Moto dei vincoli
      initial_displacement: Spostamento iniziale
      initial_velocity: Velocità iniziale
      load_factor: Moltiplicatore dei carichi $\alpha$
      mode: Modo
      modes: Numero di modi da considerare
      peaks: Picchi misurati
      cycles: Cicli tra un picco e il successivo
      times: Istanti dei picchi
      ground: Accelerazione del suolo
      duration: Durata
      step: Passo temporale
      method: Metodo
      beta: $\beta$ di Newmark
      gamma: $\gamma$ di Newmark
      table: Spettro di progetto, in periodi e accelerazioni
      accelerations: Accelerazioni spettrali dei modi
      unit: Unità dello spettro
      periods: Periodi
      damping_ratio: Rapporto di smorzamento
      combine: Regola di combinazione
    words:
      value: ''
      from: da
      until: fino a
      table: tempi e valori
      file: il file
      unit: in
      scale: moltiplicata per
      peak: scalata al picco
      step: passo
      column: colonna
      displacement: spostamento
      acceleration: accelerazione
      at: in
      modes: modi
      ratios: rapporti
      mass: massa
      stiffness: rigidezza
      height: altezza
      repeat: ripetuto
      columns: pilastri
      beams: travi
      force: forza
      sine: seno
      cosine: coseno
      exact: esatto per carico lineare a tratti
      newmark: di Newmark
      central_difference: differenze centrali
      srss: SRSS
      cqc: CQC
      abs: somma dei valori assoluti
  normalize:
    first: Porre uguale a uno la prima componente.
    last: Porre uguale a uno l’ultima componente.
    number: Porre uguale a uno la componente {number}.
    max: Porre uguale a uno la componente più grande.
    mass: Normalizzare a massa modale unitaria.
    stiffness: Normalizzare a rigidezza modale unitaria.
    length: Normalizzare a lunghezza unitaria.
  ask:
    named: 'Determinare: {name}'
    unnamed: Determinare quanto segue
    whole: 'Svolgere questa analisi: {title}'
    at: per $t = {time}$
    modal:
      omega: {one: Determinare la pulsazione propria, other: Determinare le pulsazioni proprie}
      period: {one: Determinare il periodo proprio, other: Determinare i periodi propri}
      damped_omega: {one: Determinare la pulsazione smorzata, other: Determinare le pulsazioni smorzate}
      shape: Determinare la forma del modo {number}
    complex_modes:
      damped_omega: Determinare la pulsazione smorzata di ciascun modo complesso
      damping_ratio: Determinare il rapporto di smorzamento di ciascun modo complesso
    mode_forces:
      inertia_force: Determinare le forze d’inerzia del modo
      reaction: Determinare le reazioni che equilibrano le forze d’inerzia
    static:
      displacement: {one: Determinare lo spostamento statico, other: Determinare gli spostamenti statici}
      floor_displacement: {one: Determinare lo spostamento dell’impalcato, other: Determinare gli spostamenti degli impalcati}
    buckling:
      factor: {one: Determinare il moltiplicatore critico, other: Determinare i moltiplicatori critici}
      shape: Determinare la deformata critica {number}
    stability:
      unloaded_omega_squared: Determinare $\omega^2$ in assenza delle forze assiali
      factor: {one: Determinare il moltiplicatore che annulla la pulsazione, other: Determinare i moltiplicatori che annullano una pulsazione}
    harmonic:
      amplitude: {one: Determinare l’ampiezza del moto a regime, other: Determinare le ampiezze del moto a regime}
      phase: {one: 'Determinarne il ritardo di fase sulla forzante, in radianti', other: 'Determinarne i ritardi di fase sulla forzante, in radianti'}
    free:
      natural_omega: {one: Determinare la pulsazione non smorzata, other: Determinare le pulsazioni non smorzate}
      peak_displacement: {one: Determinare lo spostamento massimo del moto libero, other: Determinare gli spostamenti massimi del moto libero}
    forced:
      forced_amplitude: {one: Determinare l’ampiezza della parte forzata del moto, other: Determinare le ampiezze della parte forzata del moto}
      peak_displacement: {one: Determinare lo spostamento massimo, other: Determinare gli spostamenti massimi}
    decrement:
      decrement: Determinare il decremento logaritmico
      damping_ratio: Determinare il rapporto di smorzamento che corrisponde al decremento
    history:
      peak_displacement: {one: Determinare lo spostamento di picco, other: Determinare gli spostamenti di picco}
      peak_base_shear: Determinare il taglio di picco alla base
    spectrum:
      displacement: {one: Stimare con lo spettro lo spostamento di picco, other: Stimare con lo spettro gli spostamenti di picco}
      base_shear: Stimare con lo spettro il taglio di picco alla base
  theory:
    degrees_of_freedom:
      title: Gradi di libertà e principio di d’Alembert
      inertia: >-
        Una struttura caricata lentamente è in ogni momento in equilibrio con il carico. Se il carico cambia in un
        tempo paragonabile al suo periodo di vibrazione, le masse devono essere accelerate, e anche questo richiede
        delle forze. Esse dipendono proprio dal moto che cerchiamo, e così le equazioni della statica diventano
        equazioni differenziali.
      count: >-
        Per averne un numero finito raccogliamo la massa in pochi punti, o in poche parti rigide, e lasciamo al resto
        la sola rigidezza. I gradi di libertà dinamici sono gli spostamenti indipendenti che servono a dire dove si
        trova tutta la massa. Un telaio con tre impalcati rigidi ne ha tre nel suo piano, per quanti nodi abbia: un
        nodo senza massa non fa che seguire gli impalcati.
      principle: >-
        Il principio di d’Alembert consente di continuare a scrivere equilibri. Basta aggiungere a ogni massa la
        forza d’inerzia $-m\,\ddot{u}$, e i conti tornano in ogni istante. Per una sola massa, trattenuta da una
        molla $k$ e da uno smorzatore viscoso $c$ e spinta da $f(t)$,
      many: Con $n$ gradi di libertà si ha un equilibrio per ciascuno, e i coefficienti diventano matrici,
      weight: Se gli spostamenti si misurano dalla posizione di riposo, il peso è già equilibrato e non compare.
    oscillator:
      title: Vibrazioni libere e smorzamento
      undamped: >-
        Rilasciata da $u_0$ con velocità $v_0$, una massa non smorzata scambia senza fine energia elastica ed energia
        cinetica. Le condizioni iniziali decidono quanto è ampia l’oscillazione; quanto è rapida lo decidono solo
        massa e rigidezza:
      roots: >-
        Le strutture vere perdono energia, e uno smorzatore è il modo più semplice di farla perdere al modello. Il
        moto è allora fatto di esponenziali $e^{st}$, con $m\,s^2 + c\,s + k = 0$, cioè
      regimes: >-
        La loro natura dipende dal rapporto di smorzamento $\xi$. Sopra l’unità le radici sono reali e la massa torna
        lentamente alla posizione di riposo, attraversandola al più una volta. Per $\xi = 1$ esse coincidono e
        $u = (A + B\,t)\,e^{-\omega t}$. Le strutture stanno molto più in basso, a qualche punto percentuale, e oscillano
        entro un inviluppo che si stringe, quasi alla pulsazione non smorzata:
      decrement: >-
        Ogni picco è dunque la stessa frazione del precedente. È così che si misura lo smorzamento: due picchi a
        distanza di $n$ cicli danno il decremento logaritmico $\delta$, e con esso
    lagrange:
      title: Principio di Hamilton ed equazioni di Lagrange
      coordinates: >-
        Quando più parti sono legate da cerniere e appoggi, l’equilibrio di ciascuna introduce reazioni che vanno poi
        eliminate. Si fa prima a scegliere coordinate indipendenti $q_1, \ldots, q_n$ che rispettino i vincoli qualunque
        sia il loro valore, e a lavorare con le energie, in cui le reazioni dei vincoli lisci non compaiono mai.
      hamilton: >-
        Confrontiamo il moto vero tra due istanti con un qualunque moto vicino che parta e arrivi nelle stesse
        posizioni. Siano $T$ l’energia cinetica, $U$ l’energia potenziale e $\delta W$ il lavoro che le altre forze
        compiono per la differenza tra i due moti. Il principio di Hamilton, che è quello di d’Alembert sommato
        sull’intervallo, afferma che
      equations: >-
        Integriamo per parti i termini in $\delta\dot{q}_i$. Ciò che resta deve annullarsi per ogni scelta delle
        $\delta q_i$, e ne viene un’equazione di Lagrange per ciascuna coordinata. Con una funzione di dissipazione $D$
        per gli smorzatori, e detto $Q_i$ il lavoro dei carichi per una variazione unitaria di $q_i$,
      small: Per i piccoli moti attorno a un equilibrio basta conoscere le energie al secondo ordine,
      linear: 'e le equazioni sono lineari, con matrici simmetriche per costruzione:'
      bars: >-
        In una trave di aste rigide le masse si abbassano di $\mathbf{y} = \mathbf{V}\mathbf{q}$, dove $\mathbf{V}$ dipende
        dalla sola geometria, e l’energia elastica sta tutta nelle cerniere, ciascuna delle quali ruota di
        $\Delta\varphi_h$. Raccolte le masse nella matrice diagonale $\mathbf{m}$, la matrice delle masse delle
        coordinate e l’energia sono
    modes:
      title: Modi propri, ortogonalità e normalizzazione
      problem: >-
        Perturbato a caso, un sistema a più gradi di libertà cambia forma mentre si muove. Vi sono però forme speciali
        che esso conserva, con tutti i punti che oscillano all’unisono: $\mathbf{u} = \boldsymbol{\phi}\sin\omega t$. In
        esse, senza carico né smorzamento, la sola inerzia equilibra le forze elastiche, e si ha un problema agli autovalori:
      roots: >-
        Il determinante è un polinomio di grado $n$ in $\omega^2$. Le matrici sono simmetriche e $\mathbf{M}$ è definita
        positiva, perciò le radici sono reali, e sono positive se l’equilibrio è stabile. Le numeriamo in ordine
        crescente. Per ogni radice un’equazione è superflua: fissata una componente non nulla di
        $\boldsymbol{\phi}_j$, le altre ne discendono.
      orthogonality: >-
        Moltiplichiamo l’equazione del modo $j$ per la forma del modo $i$, facciamo il contrario e sottraiamo. Per la
        simmetria resta solo $(\omega_i^2 - \omega_j^2)\,\boldsymbol{\phi}_i^\mathrm{T}\mathbf{M}\boldsymbol{\phi}_j = 0$. Le
        forze di un modo non compiono quindi lavoro nel moto di un altro, e così si possono scegliere anche i modi
        di uguale pulsazione:
      masses: Gli stessi prodotti di un modo con se stesso ne sono la massa e la rigidezza modale,
      normalisation: >-
        Una forma modale non ha un’ampiezza propria. Si può porre uguale a uno una componente, cosa comoda per
        disegnarla, oppure dividerla per $\sqrt{M_j}$, così che ogni massa modale valga uno. $M_j$ e $K_j$ cambiano con
        questa scelta; le pulsazioni e le risposte no.
    superposition:
      title: Sovrapposizione modale e risonanza
      uncoupling: >-
        Ogni spostamento è una somma di modi. Sostituiamo la somma nelle equazioni del moto e moltiplichiamo per una
        forma modale: l’ortogonalità elimina tutti gli altri modi, purché lo smorzamento non li accoppi. Resta un
        oscillatore semplice per ciascuno,
      harmonic: >-
        Sotto un carico $\mathbf{F}\sin\Omega t$ ognuno si porta a regime alla pulsazione della forzante. Posto
        $\beta_j = \Omega/\omega_j$, l’ampiezza è quella statica per un fattore di amplificazione, e il ritardo è $\theta_j$:
      resonance: >-
        I modi molto più alti di $\Omega$ rispondono staticamente, e poco: per questo di solito ne bastano pochi. In
        risonanza, per $\beta_j = 1$, solo lo smorzamento limita il moto, a $1/(2\xi_j)$ volte quello statico; se manca,
        l’ampiezza cresce in proporzione al tempo. Un modo in cui il carico non compie lavoro,
        $\boldsymbol{\phi}_j^\mathrm{T}\mathbf{F} = 0$, non è eccitato a nessuna frequenza.
    support_motion:
      title: Moto impresso ai vincoli
      split: >-
        Un terremoto non applica forze: muove i vincoli, di $u_g(t)$. Dividiamo il moto in due. La struttura è
        trascinata senza deformarsi, di $\mathbf{r}\,u_g$, e da lì si deforma di $\mathbf{u}$. Le molle sentono solo la
        seconda parte, le masse entrambe, e così l’inerzia della prima agisce come un carico sulla struttura a
        vincoli fissi:
      generalised: >-
        Lo stesso vale se si muove un solo vincolo di una trave isostatica. Se un suo spostamento unitario trascina
        le masse di $\mathbf{v}_\Delta$, e le coordinate le spostano di $\mathbf{V}\mathbf{q}$, si ha
        $\mathbf{b} = \mathbf{V}^\mathrm{T}\mathbf{m}\,\mathbf{v}_\Delta$.
      participation: Ogni modo prende la sua parte di questo carico attraverso un fattore di partecipazione,
      harmonic: Per $u_g = \Delta\sin\Omega t$ e senza smorzamento, la risposta a regime di un modo è
      limits: >-
        Una struttura rigida, con $\beta_j$ piccolo, si muove con il suolo e quasi non si deforma. Una molto flessibile
        si deforma quanto il suolo si sposta, in verso opposto, sicché le masse restano quasi ferme: è il principio
        dell’isolamento alla base. Tra le due c’è la risonanza. Le sollecitazioni dipendono dal moto relativo, ciò
        che avverte un occupante da quello assoluto.
    stability:
      title: Stabilità e vibrazioni sotto carico assiale
      energy: >-
        Quando una trave si inflette, i suoi estremi si avvicinano di una quantità del secondo ordine, e le forze di
        compressione compiono lavoro. Se crescono tutte con un solo moltiplicatore $\alpha$, questo lavoro si sottrae
        all’energia elastica attraverso la matrice geometrica $\mathbf{P}$:
      critical: >-
        La configurazione rettilinea è stabile finché ogni inflessione costa energia. Cessa di esserlo quando una
        deformata $\mathbf{a}$ non ne costa affatto, e può quindi mantenersi senza carichi trasversali:
      roots: >-
        È il problema agli autovalori delle vibrazioni, con $\mathbf{P}$ al posto di $\mathbf{M}$, e le sue deformate sono
        ortogonali allo stesso modo. La più piccola radice positiva è il moltiplicatore critico $\alpha_\mathrm{cr}$. Una
        radice negativa, possibile se vi sono aste tese, indica instabilità sotto le forze cambiate di verso.
      vibration: Sotto il carico critico la struttura vibra ancora, ma è più cedevole, e le pulsazioni si ricavano da
      vanishing: >-
        La più bassa si annulla proprio per $\alpha_\mathrm{cr}$. Oltre, $\omega^2$ è negativo e una perturbazione cresce
        esponenzialmente. Se forma modale e deformata critica coincidono, come accade per forza con un solo grado di
        libertà, la discesa dal valore a vuoto $\omega_0^2$ è una retta,
      test: Così, dalle frequenze misurate sotto piccoli carichi si può prevedere quello critico senza mai raggiungerlo.
