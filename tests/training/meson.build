engine_tests += ['training/session', 'training/disturbance', 'training/lessons']
