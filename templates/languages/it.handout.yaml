topics:
  exercises: Esercizi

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
