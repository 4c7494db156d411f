"""One large network in Brian2, from cells.txt and edges.txt. It builds its program in a folder of the network's name, and writes
brian.txt. The last call of run() is the one that the program's own clock reports."""
import sys

import numpy as np
from brian2 import NeuronGroup, SpikeMonitor, Synapses, defaultclock, device, ms, run, set_device

name, steps, steps_in_unison = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
drive, *start = np.loadtxt("cells.txt", unpack=True)
source, target, weight = np.loadtxt("edges.txt", unpack=True)
set_device("cpp_standalone", build_on_run=False)


def maps():
    """Each x after the first few steps, then each y at the end."""
    defaultclock.dt = 1 * ms
    cells = NeuronGroup(len(drive), "x : 1\ny : 1\nearly : 1\ncurrent : 1\nalpha : 1 (constant)")
    cells.alpha, (cells.x, cells.y) = drive, start
    cells.run_regularly("""
        u = y + current
        y = y - 0.001 * (x + 1 - 0.1)
        x = int(x <= 0) * (alpha / (1 + abs(x)) + u) + int(x > 0) * (int(x < alpha + u) * (alpha + u) - int(x >= alpha + u))
        """, when="end")
    junctions = Synapses(cells, cells, "w : 1 (constant)\ncurrent_post = w * 0.05 * (x_pre - x_post) : 1 (summed)")
    junctions.connect(i=source.astype(int), j=target.astype(int))
    junctions.w = weight
    run(steps_in_unison * ms)
    cells.early = "x"
    run(steps * ms)
    device.build(directory=name)
    return [*cells.early[:], *cells.y[:]]


def interneurons():
    """Each cell's number of spikes, then the time of each cell's last spike in ms."""
    defaultclock.dt = 0.05 * ms
    cells = NeuronGroup(len(drive), """
        dv/dt = (applied + g * (-75 - v) - 35 * m**3 * h * (v - 55) - 9 * n**4 * (v + 90) - 0.1 * (v + 65)) / ms : 1
        dh/dt = 5 * (0.07 * exp(-(v + 58) / 20) * (1 - h) - h / (1 + exp(-0.1 * (v + 28)))) / ms : 1
        dn/dt = 5 * (0.1 / exprel(-0.1 * (v + 34)) * (1 - n) - 0.125 * exp(-(v + 44) / 80) * n) / ms : 1
        ds/dt = (12 * (1 - s) / (1 + exp(-v / 2)) - 0.1 * s) / ms : 1
        m = alpha_m / (alpha_m + 4 * exp(-(v + 60) / 18)) : 1
        alpha_m = 1 / exprel(-0.1 * (v + 35)) : 1
        g : 1
        applied : 1 (constant)
        """, method="rk4", threshold="v > 0", refractory="v > 0")
    cells.applied, (cells.v, cells.h, cells.n) = drive, start
    synapses = Synapses(cells, cells, f"g_post = {0.1 * len(drive) / len(source)} * s_pre : 1 (summed)")
    synapses.connect(i=source.astype(int), j=target.astype(int))
    spikes = SpikeMonitor(cells)
    run(steps * defaultclock.dt)
    device.build(directory=name)
    trains = spikes.spike_trains().values()
    return [*(len(train) for train in trains), *(train[-1] / ms if len(train) else 0 for train in trains)]


np.savetxt("brian.txt", maps() if name == "maps" else interneurons())
