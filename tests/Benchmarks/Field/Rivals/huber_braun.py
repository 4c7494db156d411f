"""Huber-Braun neurons in Brian2. Writes the seconds of the fastest run, then each neuron's last voltage in mV."""
import sys

import numpy as np
from brian2 import NeuronGroup, defaultclock, device, ms, run, set_device

neurons, duration, dt, repeats, output = int(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4]), sys.argv[5]

set_device("cpp_standalone", directory="brian")
defaultclock.dt = dt * ms
cells = NeuronGroup(neurons, """
    dv/dt = (-1 - 0.1*(v + 60) - 0.607*1.5*fast*(v - 50) - 0.607*2*ak*(v + 90) - isd - 0.607*gsr*asr*(v + 90)) / ms : 1
    dak/dt = 0.124/2 * (fast - ak) / ms : 1
    dasd/dt = 0.124/10 * (1/(1 + exp(-0.09*(v + 40))) - asd) / ms : 1
    dasr/dt = -0.124/20 * (0.012*isd + 0.17*asr) / ms : 1
    fast = 1/(1 + exp(-0.25*(v + 25))) : 1
    isd = 0.607*0.25*asd*(v - 50) : 1
    gsr : 1 (constant)
    """, method="rk4")
cells.v, cells.ak, cells.asd, cells.asr = -60, 0, 0.2, 0.3
cells.gsr = np.linspace(0.2, 0.45, neurons)
run(duration * ms)

# Brian2's own clock around its main loop, which leaves out code generation, compiling and start-up.
seconds = [device._last_run_time]
for _ in range(repeats - 1):
    device.run("brian", False, [])
    seconds.append(device._last_run_time)
np.savetxt(output, [min(seconds), *cells.v[:]])
