using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>Runs a <see cref="CustomRule"/> on each instance that it is for.</summary>
internal static class CustomRuleChecker
{
    public static void Check(ModelView view, CustomRule rule, List<Finding> findings, CancellationToken cancellation)
    {
        void Report(StepEntity entity, Severity severity, FindingKind kind, string message) =>
            findings.Add(Finding.About(entity.Instance, severity, kind, rule.Name, message, rule.Requirement));

        foreach (StepEntity entity in rule.InstancesIn(view))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                if (!rule.Holds(entity))
                {
                    Report(entity, rule.Severity, FindingKind.Where, $"{entity} breaks {rule.Name}.");
                }
            }
            catch (StepAttributeException exception)
            {
                string message = $"{entity} cannot be checked against {rule.Name}: {exception.Message}";
                Report(entity, Severity.Warning, FindingKind.Unevaluated, message);
            }
        }
    }
}
