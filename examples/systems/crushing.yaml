# An invented plant. Run it with --simulate --time 43800.
name: Crushing line
unit: h
crews: 1
spares:
  bearing set: { stock: 1, leadTime: 700, cost: 4000, holding: 0.1 }
costs: { lostOutput: 3, crew: 45 }
blocks:
  feeder: { mtbf: 1500, mttr: 6, capacity: 500, cost: 800 }
  crusher A: &crusher
    distribution: weibull
    shape: 2.5
    scale: 3000
    repair: { distribution: lognormal, mean: 36, sd: 18 }
    renewal: { age: 2000, duration: 8, cost: 1000 }
    spare: bearing set
    capacity: 250
    cost: 6000
  crusher B: *crusher
  duty pump: { mtbf: 900, mttr: 12 }
  spare pump: { mtbf: 900, mttr: 12 }
system:
  series:
    - feeder
    - parallel: [crusher A, crusher B]
    - standby: [duty pump, spare pump]
