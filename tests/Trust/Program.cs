using Trust.Commands;

// tests/Trust/run builds this program and starts it in the repository's root.
try
{
    bool holds = args switch
    {
        ["confirm", .. var papers] => ConfirmCommand.Run(papers),
        ["mistakes", .. var names] => MistakesCommand.Run(names),
        ["coverage", .. var papers] => Coverage.Report(papers),
        ["list"] => MistakesCommand.List() & ConfirmCommand.List(),
        _ => throw new InvalidDataException("Start this through tests/Trust/run."),
    };
    return holds ? 0 : 1;
}
catch (InvalidDataException problem)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}
