using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Simulation;

/// <summary>
/// The cells whose equations do the same arithmetic. It is recorded once, and each constant in which they differ becomes a
/// column. So a model never declares which of its parameters may differ between cells.
/// </summary>
internal sealed class LikeCells : CellGroup
{
    private readonly KindOfModels kind;
    private readonly Lane[] ruleConstants, resetConstants, jumpConstants;

    // Per model, once they have been asked for.
    private IReadOnlyList<Variable>[]? variables;

    public LikeCells(KindOfModels kind, Tape tape)
        : base([.. kind.Members.Select(member => member.Neuron)], Population.Of(tape, kind.Members.Count))
    {
        this.kind = kind;
        ruleConstants = Columns(first: 0, kind.Formulas.Rule);
        resetConstants = Columns(first: ruleConstants.Length, kind.Formulas.Reset);
        jumpConstants = Columns(first: ruleConstants.Length + resetConstants.Length, kind.Formulas.Jump);
    }

    public override Neuron First => kind.Models[0];

    public override Lane[] Rule(Lane[] state, Lane input) => kind.Formulas.Rule.Apply([.. state, input], ruleConstants);

    public override Lane[] Reset(Lane[] state) => kind.Formulas.Reset?.Apply(state, resetConstants) ?? state;

    public override Lane[] Jump(Lane[] state) => kind.Formulas.Jump?.Apply(state, jumpConstants) ?? state;

    public override Lane Parameter(Func<Neuron, double> ofModel) => ByModel(model => ofModel(kind.Models[model]));

    public override Lane OfVariable(int variable, Func<Variable, double> number)
    {
        variables ??= [.. kind.Models.Select(model => model.Variables)];
        return ByModel(model => number(variables[model][variable]));
    }

    private Lane ByModel(Func<int, double> number) =>
        kind.Models.Count == 1 ? number(0) : Population.Column(member => number(kind.Members[member].Model));

    private Lane[] Columns(int first, Formula? formula)
    {
        var indices = Enumerable.Range(first, formula?.Constants.Length ?? 0);
        return [.. indices.Select(index => ByModel(model => kind.Constant(model, index)))];
    }
}
