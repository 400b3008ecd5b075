transient:
  zero_outside: Negli altri istanti il valore è nullo.
  table: La storia ${symbol}(t)$ unisce con segmenti i {rows} punti di una tabella, ed è nulla al di fuori di essi.
  file: La storia ${symbol}(t)$ è letta dal file
  samples: ', che ha {samples} campioni a intervalli di ${step}\ \text{s}$.'
  scaled: È moltiplicata per ${factor}$.

analyses:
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

figures:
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

self_checks:
  energy_balance: Le energie eguagliano il lavoro delle forzanti a ogni passo
  equilibrium_in_time: Il moto soddisfa le equazioni del moto a ogni passo
  stepping_rules: Spostamento, velocità e accelerazione rispettano le formule dello schema
  duhamel: Le ordinate spettrali eguagliano l’integrale di Duhamel all’istante di ogni massimo
  equivalent_forces: Le forze statiche equivalenti producono gli spostamenti modali
  modal_expansion: Le forze d’inerzia di tutti i modi hanno per somma quelle di trascinamento
  white_noise: I coefficienti della CQC eguagliano le correlazioni sotto rumore bianco

notices:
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
