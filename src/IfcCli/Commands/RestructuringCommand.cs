using System.Text.Json;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

/// <summary>What the commands that work on whole buildings share: refusals, problems, and saving the result.</summary>
internal abstract class RestructuringCommand(string name, string description, Terminal terminal)
    : ModelCommand(name, description, terminal)
{
    private const int MaxProblemsShown = 20;

    /// <summary>The library refuses an edit with these two exceptions, whose messages are written for users.</summary>
    protected static T UnlessRefused<T>(Func<T> edit)
    {
        try
        {
            return edit();
        }
        catch (Exception refusal)
            when (refusal.GetType() == typeof(ArgumentException)
                || refusal.GetType() == typeof(InvalidOperationException)
            )
        {
            throw new UsageException(refusal.Message);
        }
    }

    /// <summary>What was left out of the work on a file, each with the file's name.</summary>
    protected static string[] ProblemsOf(string file, StepModel model) =>
        [.. model.GetQueryProblems().Select(problem => $"{file}: {problem.Message}")];

    /// <summary>What the options choose.</summary>
    /// <exception cref="UsageException">None is given, or they choose nothing.</exception>
    protected IReadOnlyList<StepEntity> Chosen(ChoiceOptions choice, StepModel model)
    {
        if (!choice.IsGiven(Parsed))
        {
            throw new UsageException("Choose elements with --type, --storey or --element.");
        }

        IReadOnlyList<StepEntity> chosen = choice.Choose(Parsed, model);
        if (chosen.Count == 0)
        {
            throw new UsageException("The options choose nothing in this file, so nothing was written.");
        }

        return chosen;
    }

    protected ExitCode Save(string file, string output, StepModel result, Outcome outcome)
    {
        result.Save(output, new StepWriteOptions { CancellationToken = Cancellation });
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("output", output);
                json.WriteNumber("instances", result.Count);
                outcome.WriteFields(json);
                json.WriteStrings("problems", outcome.Problems);
            });
        }
        else
        {
            WriteProblems(outcome.Problems);
            Terminal.Line($"{output}: {outcome.Summary}; {Wording.Count(result.Count, "instance")} written.");
        }

        return outcome.Problems.Count == 0 ? ExitCode.Fine : ExitCode.Incomplete;
    }

    protected void WriteProblems(IReadOnlyList<string> problems)
    {
        foreach (string problem in problems.Take(MaxProblemsShown))
        {
            Terminal.Line(problem, Style.Doubtful);
        }

        if (problems.Count > MaxProblemsShown)
        {
            string more = Wording.Count(problems.Count - MaxProblemsShown, "more problem");
            Terminal.Line($"{more}, which --json lists.", Style.Doubtful);
        }
    }

    /// <summary>What a command has done, for people and as its own fields of the JSON.</summary>
    protected sealed record Outcome(string Summary, IReadOnlyList<string> Problems, Action<Utf8JsonWriter> WriteFields);
}
