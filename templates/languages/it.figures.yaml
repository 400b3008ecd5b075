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
