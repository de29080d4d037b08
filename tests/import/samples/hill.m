function mgc = hill

mgc.gas_specific_gravity = 0.5;
mgc.temperature = 280; % K
mgc.compressibility_factor = 0.9;
mgc.units = 'si';
mgc.name = 'Miller''s hill';

%% junction data
% id p_min p_max p_nominal junction_type status name lat lon
mgc.junction = [
1	3000000 6000000	4000000 1 1 'by the road' 50.5 7.5
2	4300000 6000000	3000000 0 1
3	3000000 6000000	3000000 0 1
4	1000000 1600000	1000000 0 1
5	1000000 1600000	1000000 0 1
6	1000000 1600000	1000000 0 0
];

% id fr_junction to_junction diameter length friction_factor status
mgc.pipe = [ 1, 2, 3, 0.6, 3e4, 0.01, 1; 2, 3, 6, 0.6, 3e4, 0.01, 0 ];

% id fr_junction to_junction c_ratio_max power_max inlet_p_min outlet_p_max status
mgc.compressor = [
1 1 2 1.15 3000000 2500000 6000000 1
];

% id fr_junction to_junction status
mgc.regulator = [
1 3 4 1
];

% id fr_junction to_junction drag diameter status
mgc.resistor = [
1 4 5 12.5 0.5 1
];

% id junction_id injection_min injection_max injection_nominal is_dispatchable status
mgc.receipt = [
1 1 0 100 14.5 1 1
];

% id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status
mgc.delivery = [
1 5 0 20 10 0 1
];

% id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status
mgc.transfer = [
1 5 2 10 4.5 1 1
];

end
