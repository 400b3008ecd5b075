models:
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

analyses:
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

figures:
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

self_checks:
  energy_differences: Le matrici concordano con le differenze finite delle energie
  motion_residual: La forma chiusa soddisfa le equazioni del moto
  initial_conditions: La forma chiusa rispetta le condizioni iniziali
  complex_residual: Ogni radice, con la sua forma, soddisfa $(s^2\mathbf{M} + s\mathbf{C} + \mathbf{K})\boldsymbol{\psi} = \mathbf{0}$
  complex_determinant: Non manca alcuna radice, in base al determinante per altri valori di $s$
  decrement_residual: Un’oscillazione con questo decremento e questo periodo soddisfa le equazioni del moto
  peaks_reproduced: Un oscillatore con questo rapporto di smorzamento riproduce il calo dei picchi

notices:
  linearised_in_numbers: Le energie sono troppo estese o complicate per uno sviluppo simbolico, quindi sono state linearizzate per via numerica.
  massless:
    one: Una coordinata non ha massa. Se nessuno smorzatore la trattiene, segue le altre staticamente.
    other: '{count} coordinate non hanno massa. Se nessuno smorzatore le trattiene, seguono le altre staticamente.'
  growing_root: L’equilibrio è instabile. Una radice è positiva e il suo moto diverge invece di oscillare.
  too_many_cycles: In questo intervallo il moto ha troppi cicli perché il grafico possa seguirlo o se ne possano trovare i massimi. I valori in istanti assegnati restano esatti.
  complex_decrement: Lo smorzamento non è proporzionale, quindi questi sono i decrementi dei modi complessi.
