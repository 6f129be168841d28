using System;
using System.Collections.Generic;
using IfcCodegen.Core.Reading;

namespace IfcCodegen;

/// <summary>Tells what the queries of IfcCodegen.Core and IfcCodegen.Buildings could not read.</summary>
public static class QueryProblems
{
    /// <summary>
    /// The broken records that queries on this model or its views have left out so far, each once, in the order met.
    /// While it is empty, every answer was complete.
    /// </summary>
    public static IReadOnlyList<QueryProblem> GetQueryProblems(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return ProblemLog.Of(model).ToList();
    }
}
