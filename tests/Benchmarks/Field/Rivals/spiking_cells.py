"""Three integrate-and-fire models in Brian2. Each writes a file with a line of spike times, in ms, per neuron.

Brian2 resets at the end of a step, so its step is far shorter than the one that it is compared with.
"""
from brian2 import Network, NeuronGroup, SpikeMonitor, Synapses, defaultclock, ms, set_device

set_device("cpp_standalone", directory="spiking_cells")
defaultclock.dt = 5e-5 * ms

izhikevich = NeuronGroup(
    1,
    """dv/dt = (0.04 * v**2 + 5 * v + 140 - u + 10) / ms : 1
       du/dt = 0.02 * (0.2 * v - u) / ms : 1""",
    threshold="v >= 30", reset="v = -50; u += 2", method="rk4")
izhikevich.v, izhikevich.u = -70, -14

adex = NeuronGroup(
    1,
    """dv/dt = (10 * (-70 - v) + 20 * exp((capped + 50) / 2) + 500 - w) / (200 * ms) : 1
       dw/dt = (2 * (capped + 70) - w) / (30 * ms) : 1
       capped = clip(v, -inf, 0) : 1""",
    threshold="v >= 0", reset="v = -58", method="rk4")
adex.v = -70

trio = NeuronGroup(
    3,
    """dv/dt = (-60 - v + drive - ge * v - gi * (v + 80)) / (20 * ms) : 1 (unless refractory)
       dge/dt = -ge / (5 * ms) : 1
       dgi/dt = -gi / (10 * ms) : 1
       drive : 1""",
    threshold="v >= -50", reset="v = -60", refractory=5 * ms, method="rk4")
trio.v, trio.drive = -60, [20, 9, 15]
excitation = Synapses(trio, trio, on_pre="ge += 0.6")
excitation.connect(i=[0, 1], j=[1, 2])
inhibition = Synapses(trio, trio, on_pre="gi += 0.5", delay=1.5 * ms)
inhibition.connect(i=2, j=0)

monitors = {"izhikevich": SpikeMonitor(izhikevich), "adex": SpikeMonitor(adex), "trio": SpikeMonitor(trio)}
Network(izhikevich, adex, trio, excitation, inhibition, *monitors.values()).run(600 * ms)

for name, monitor in monitors.items():
    with open(f"{name}.txt", "w") as file:
        for train in monitor.spike_trains().values():
            print(*(train / ms), file=file)
