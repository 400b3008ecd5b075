format: 1
title:
  en: A pendulum on a sprung cart
  it: Un pendolo su un carrello elastico
source:
  en: Closed forms, from the equilibrium of the cart and of the bob in small motions
  it: Forme chiuse, dall’equilibrio del carrello e della massa pendolare nei piccoli moti
problem:
  en: >
    A cart of mass $3m$ rolls on a level track, tied to a wall by a spring. From it hangs a bob of mass $m$, on a
    light rod of length $L$. The spring has the stiffness $4mg/L$, so that the cart with the bob locked has the
    frequency of the pendulum with the cart locked. Take as coordinates the travel $x$ of the cart and the angle
    $\theta$ of the rod from the vertical. Find the modes of small oscillation, and the motion after the rod is
    released from the angle $\theta_0$.
  it: >
    Un carrello di massa $3m$ scorre su un binario orizzontale ed è legato a una parete da una molla. Vi è appesa
    una massa $m$, con un’asta leggera di lunghezza $L$. La molla ha rigidezza $4mg/L$, così che il carrello a
    pendolo bloccato ha la frequenza del pendolo a carrello bloccato. Si assumano come coordinate lo spostamento
    $x$ del carrello e l’angolo $\theta$ dell’asta con la verticale. Trovare i modi delle piccole oscillazioni e il
    moto dopo il rilascio dell’asta dall’angolo $\theta_0$.

parameters:
  m: {unit: kg}
  L: {unit: m}
  g: {unit: m/s^2, example: 9.81}
  theta0: {example: 0.1, illustrative: true}

model:
  kind: lagrangian
  coordinates: [x, theta]
  kinetic: 3*m/2*x_dot^2 + m/2*((x_dot + L*theta_dot*cos(theta))^2 + (L*theta_dot*sin(theta))^2)
  potential: 2*m*g/L*x^2 + m*g*L*(1 - cos(theta))

analyses:
  modes: {kind: modal, normalize: last}
  motion: {kind: free, initial: {displacement: [0, theta0]}, normalize: last}

definitions:
  omega1: sqrt(2*g/(3*L))
  omega2: sqrt(2*g/L)

references:
  - {quantity: model.mass, formula: [[4*m, m*L], [m*L, m*L^2]]}
  - {quantity: model.stiffness, formula: [[4*m*g/L, 0], [0, m*g*L]]}
  - {quantity: modes.omega_squared, formula: [2*g/(3*L), 2*g/L]}
  - {quantity: "modes.modal_matrix[1]", label: $x/\theta$, formula: [L/2, -L/2]}
  - {quantity: "motion.displacement[x]", label: $x$, at: [0.5, 3], formula: theta0*L/4*(cos(omega1*t) - cos(omega2*t))}
  - {quantity: "motion.displacement[theta]", label: $\theta$, at: [0.5, 3], formula: theta0/2*(cos(omega1*t) + cos(omega2*t))}
