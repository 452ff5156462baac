# A made-up protection against overpressure: three sensors that vote, a logic solver and two valves.
name: Overpressure protection
unit: h
events:
  sensor 1: &sensor { rate: 2.0e-6, testInterval: 4380, mttr: 8 }
  sensor 2: *sensor
  sensor 3: *sensor
  logic solver: { probability: 1.0e-4 }
  valve A: &valve { rate: 5.0e-6, testInterval: 8760, mttr: 24 }
  valve B: *valve
  valve B bypassed: { state: false }
gates:
  not detected: { atLeast: 2, of: [sensor 1, sensor 2, sensor 3] }
  not shut off: { and: [valve A, { or: [valve B, valve B bypassed] }] }
top: { or: [not detected, logic solver, not shut off] }
commonCause:
  both valves: { members: [valve A, valve B], beta: 0.1 }
