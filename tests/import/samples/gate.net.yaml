name: Gate
T: {unit: Celsius, value: 10}
Tc: {unit: K, value: 190.6}
pc: {unit: bar, value: 46.0}
molMass: {unit: kg_per_mol, value: 0.017}
rho_0: {unit: kg_per_m_cube, value: 0.72}
zModel: papay
nodesPerType:
  source:
  - {id: {value: well}, x: {value: 1}, y: {value: 2}, height: &level {unit: m, value: 5}}
  innode:
  - {id: {value: '007'}, height: *level}
  - {id: {value: b}}
  - {id: {value: c}}
  sink:
  - {id: {value: town}, behaviour: {value: qNode}}
arcsPerType:
  compressor:
  - {id: {value: lift}, from: {value: well}, to: {value: '007'}}
  pipe:
  - id: {value: main}
    from: {value: '007'}
    to: {value: b}
    length: {unit: km, value: 20}
    diameter: {unit: m, value: 0.5}
    roughness: {unit: m, value: 5.0e-05}
  valve:
  - {id: {value: tap}, left: {value: b}, right: {value: c}}
  controlValve:
  - {id: {value: gate}, from: {value: c}, to: {value: town}}
  resistor: []
