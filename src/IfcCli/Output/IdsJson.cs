using System.Text.Json;
using IfcCodegen.Checks;
using IfcCodegen.Core;

namespace IfcCodegen.Cli.Output;

internal static class IdsJson
{
    public static void WriteIdsReport(this Utf8JsonWriter json, string file, StepModel model, IdsReport report)
    {
        json.WriteString("file", file);
        json.WriteString("schema", model.Schema.Name);
        json.WriteString("title", report.Document.Title);
        json.WriteNumber("instances", model.Count);
        json.WriteBoolean("valid", report.IsValid);
        json.WriteBoolean("complete", report.IsComplete);
        WriteProblems(json, "modelProblems", report.ModelProblems);
        json.WriteObjects("specifications", report.Results, result => WriteResult(json, result));
    }

    private static void WriteResult(Utf8JsonWriter json, IdsResult result)
    {
        IdsSpecification specification = result.Specification;
        json.WriteString("name", specification.Name);
        json.WriteString("identifier", specification.Identifier);
        json.WriteString("description", specification.Description);
        json.WriteString("instructions", specification.Instructions);
        json.WriteBoolean("passed", result.Passed);
        json.WriteNumber("applicable", result.ApplicableCount);
        json.WriteNumber("passing", result.PassedCount);
        json.WriteStrings("notes", result.Notes);
        WriteProblems(json, "failures", result.Failures);
        WriteProblems(json, "unevaluated", result.Unevaluated);
    }

    private static void WriteProblems(Utf8JsonWriter json, string name, IReadOnlyList<IdsProblem> problems) =>
        json.WriteObjects(name, problems, problem => WriteProblem(json, problem));

    private static void WriteProblem(Utf8JsonWriter json, IdsProblem problem)
    {
        json.WriteNumberOrNull("id", problem.Instance?.InstanceId);
        json.WriteString("globalId", GlobalIdOf(problem.Instance));
        json.WriteNumberOrNull("line", problem.Instance?.SourceLine);
        json.WriteString("message", problem.Message);
        json.WriteString("instructions", problem.Instructions);
    }

    private static string? GlobalIdOf(StepEntity? instance)
    {
        const string Attribute = nameof(IfcRoot.GlobalId);
        if (instance?.EntityType.FindAttribute(Attribute) is null)
        {
            return null;
        }

        StepValue globalId = instance.GetValue(Attribute);
        return globalId.Kind == StepValueKind.String ? globalId.AsString() : null;
    }
}
