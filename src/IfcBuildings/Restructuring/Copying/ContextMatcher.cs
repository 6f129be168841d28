using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Finds the target's representation context for one of the source, and fits in those that it lacks.</summary>
internal sealed class ContextMatcher(StepModel target)
{
    private const string SubContext = nameof(IfcGeometricRepresentationSubContext);

    private readonly IReadOnlyList<StepEntity> _contexts = target.AllOf(nameof(IfcGeometricRepresentationContext));

    public static bool IsMain(StepEntity context) =>
        context.IsA(nameof(IfcGeometricRepresentationContext)) && !context.IsA(SubContext);

    public StepEntity? Match(StepEntity context)
    {
        if (IsMain(context))
        {
            IEnumerable<StepEntity> alike = _contexts.Where(other =>
                IsMain(other) && Agree(context, other, ["ContextType", "CoordinateSpaceDimension"])
            );
            return alike.OrderByDescending(other => Agree(context, other, ["ContextIdentifier"])).FirstOrDefault();
        }

        StepEntity? parent = context.FirstLinked("ParentContext");
        if (parent is null || !IsMain(parent))
        {
            return null;
        }

        string[] identity = ["ContextType", "ContextIdentifier", "TargetView", "UserDefinedTargetView", "TargetScale"];
        return Match(parent)?.Linked("HasSubContexts").Find(other => Agree(context, other, identity));
    }

    /// <summary>A global rule demands that all contexts of a model have one coordinate system.</summary>
    public void Fit(RecordDraft context)
    {
        const string System = nameof(IfcGeometricRepresentationContext.WorldCoordinateSystem);
        if (_contexts.FirstOrDefault(IsMain)?.FirstLinked(System) is { } shared)
        {
            context[System] = shared;
        }
    }

    private static bool Agree(StepEntity first, StepEntity second, string[] attributes) =>
        Array.TrueForAll(attributes, name =>
            string.Equals($"{first.ValueOf(name)}", $"{second.ValueOf(name)}", StringComparison.OrdinalIgnoreCase)
        );
}
