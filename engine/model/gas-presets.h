#pragma once

#include "model/gas.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_GAS_METHANE,
    PLENUM_GAS_H, /* 93 % methane, 4 % ethane, 1 % each of propane, nitrogen and carbon dioxide */
    PLENUM_GAS_L, /* 82 % methane, 13.5 % nitrogen, 3 % ethane, 1 % carbon dioxide, 0.5 % propane */
    PLENUM_GAS_HYDROGEN,
} PlenumGasPreset;
extern const PlenumChoices plenum_gas_presets;

/* The preset blended with a mole fraction of hydrogen from 0 to 1, at a temperature from 250 to
 * 350 K. Its z model holds to 150 bar: Papay's without hydrogen, and with it a polynomial made for
 * this very temperature. */
PlenumGas plenum_gas_preset(PlenumGasPreset preset, double hydrogen, double temperature);

PLENUM_END_DECLS
