// Loads the library into a notebook: #!import ../../environment/setup.csx
// Paths are relative to the notebook, so every notebook lies two folders below the root.

if (!System.IO.File.Exists("../../artifacts/lib/Bursting.Notebooks.dll"))
{
    // The kernel shows an imported file's errors, but would let the cell succeed.
    var cell = Microsoft.DotNet.Interactive.KernelInvocationContext.Current;
    cell.Fail(cell.Command, message: "The library is not built yet. In the collection's root, run\n\n"
        + "    dotnet build environment/Burstbook\n\n"
        + "(or `burstbook new .` in a folder that `burstbook new` made), and then run this cell again.");
}

// The Jupyter kernel has an older FSharp.Core than Plotly.NET asks for, and that one serves.
System.Runtime.Loader.AssemblyLoadContext.Default.Resolving += (context, name) =>
    name is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new("FSharp.Core")) : null;

#!csharp
#r "../../artifacts/lib/Bursting.dll"
#r "../../artifacts/lib/Bursting.Notebooks.dll"
#r "../../artifacts/lib/MathNet.Numerics.dll"
#r "../../artifacts/lib/Microsoft.Data.Analysis.dll"
#r "../../artifacts/lib/Microsoft.ML.DataView.dll"
#r "../../artifacts/lib/Plotly.NET.dll"
#r "../../artifacts/lib/Plotly.NET.CSharp.dll"
#r "../../artifacts/lib/DynamicObj.dll"

using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Data;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Notebooks;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tables;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Spikes;
using Bursting.Sweeps;

await KernelBridge.ConnectAsync();
