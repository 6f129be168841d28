using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

namespace IfcCodegen.Core.Reading;

/// <summary>The problems that queries have met in one model. Any number of threads may query at once.</summary>
internal sealed class ProblemLog
{
    private static readonly ConditionalWeakTable<StepModel, ProblemLog> Logs = new();

    [ThreadStatic]
    private static string? _firstOnThread;

    private readonly List<QueryProblem> _problems = [];
    private readonly HashSet<string> _messages = [];

    /// <summary>The core view is the key, so that a model and all its views have one log.</summary>
    public static ProblemLog Of(StepModel model) =>
        Logs.GetValue(model.View(CoreSchema.Instance), static _ => new ProblemLog());

    public static void Report(StepAttributeException fault) => Add(fault.Instance, fault.Message);

    /// <summary>Reports a cause in the form of a <see cref="StepAttributeException"/>'s message.</summary>
    public static void Report(StepEntity instance, string cause)
    {
        string line = instance.SourceLine is long number ? FormattableString.Invariant($", line {number}") : "";
        Add(instance, $"{instance}{line}: {cause}.");
    }

    /// <summary>
    /// The first problem that this thread has met since the last call, or null. The log lists a problem only once, so
    /// it cannot tell whether one answer was complete; a call before and after the query can.
    /// </summary>
    public static string? TakeFirstOnThread()
    {
        string? first = _firstOnThread;
        _firstOnThread = null;
        return first;
    }

    public List<QueryProblem> ToList()
    {
        lock (_problems)
        {
            return [.. _problems];
        }
    }

    private static void Add(StepEntity instance, string message)
    {
        // A removed instance has no model to report to, and is no fault of the file.
        if (instance.Model is null)
        {
            return;
        }

        _firstOnThread ??= message;
        ProblemLog log = Of(instance.Model);
        lock (log._problems)
        {
            bool isNew = log._messages.Add(message);
            if (isNew)
            {
                log._problems.Add(new QueryProblem(instance.InRelease(), message));
            }
        }
    }
}
