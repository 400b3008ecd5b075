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
  outputs:
    drift: Spostamento d’interpiano
    shear: Taglio di piano
    base_shear: Taglio alla base
    base_moment: Momento alla base
    spring_force: Forza nella molla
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
      title: Masse modali e partecipazione
      text: I modi sono ortogonali rispetto alle masse e alle rigidezze, quindi ciascuno ha una propria massa e una propria rigidezza,
      first: Per il primo modo,
      participation: >-
        Un’accelerazione $a_g$ del suolo carica le coordinate con $-\mathbf{b}\,a_g$, l’inerzia del sistema trascinato
        senza deformarsi. Un modo partecipa a questo carico con il fattore
        $\Gamma_j = \boldsymbol{\phi}_j^\mathrm{T}\mathbf{b}/M_j$ e con la massa partecipante $M_j^* = \Gamma_j^2 M_j$.
      caption: Masse modali, rigidezze modali e partecipazione.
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

self_checks:
  residual: Ogni modo soddisfa $\mathbf{K}\boldsymbol{\phi} = \omega^2\mathbf{M}\boldsymbol{\phi}$
  mass_orthogonality: I modi sono ortogonali rispetto a $\mathbf{M}$
  stiffness_orthogonality: I modi sono ortogonali rispetto a $\mathbf{K}$
  root_count: Non manca alcuna radice, per il conteggio di Sturm
  harmonic_residual: Le ampiezze soddisfano le equazioni del moto
  direct_against_modal: La soluzione diretta è uguale alla somma su tutti i modi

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
