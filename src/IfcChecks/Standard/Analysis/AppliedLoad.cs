using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>The load of a structural action or reaction on a curve or a surface.</summary>
/// <param name="Record">The load.</param>
/// <param name="Distribution">The PredefinedType of the activity.</param>
/// <param name="Values">The samples of a load configuration, or else the load alone.</param>
/// <param name="Locations">The coordinates of the samples. Empty if the file gives none.</param>
internal sealed record AppliedLoad(
    StepEntity Record,
    string Distribution,
    List<StepEntity> Values,
    List<double[]> Locations
)
{
    public static readonly string[] CurveActions = ["IfcStructuralCurveAction", "IfcStructuralLinearAction"];
    public static readonly string[] CurveReactions = ["IfcStructuralCurveReaction"];
    public static readonly string[] SurfaceActions = ["IfcStructuralSurfaceAction", "IfcStructuralPlanarAction"];
    public static readonly string[] SurfaceReactions = ["IfcStructuralSurfaceReaction"];

    private const string Configuration = "IfcStructuralLoadConfiguration";

    public bool IsConfiguration => Record.IsA(Configuration);

    public int SampleCount => IsConfiguration ? Values.Count : 0;

    public bool HasPointLoads =>
        Values.Exists(value =>
            value.IsA("IfcStructuralLoadSingleForce") || value.IsA("IfcStructuralLoadSingleDisplacement")
        );

    public bool HasRisingLocations =>
        HasLocations(1) && Locations.Zip(Locations.Skip(1)).All(pair => pair.First[0] <= pair.Second[0]);

    /// <summary>Null if the activity is broken, which the schema's own checks report.</summary>
    public static AppliedLoad? Of(StepEntity activity)
    {
        if (activity.LinkOf("AppliedLoad") is not { } load || activity.TextOf("PredefinedType") is not { } distribution)
        {
            return null;
        }

        List<StepEntity> values = load.IsA(Configuration) ? load.Linked("Values") : [load];
        return new AppliedLoad(load, distribution, values, [.. load.ListOf("Locations").Select(CoordinatesOf)]);
    }

    public bool HasLocations(int dimensions) =>
        Locations.Count > 0 && Locations.TrueForAll(location => location.Length == dimensions);

    private static double[] CoordinatesOf(StepValue location)
    {
        IReadOnlyList<StepValue> values = location.Kind == StepValueKind.Aggregate ? location.AsList() : [];
        return
        [
            .. values
                .Where(value => value.Kind is StepValueKind.Real or StepValueKind.Integer)
                .Select(value => value.AsReal()),
        ];
    }
}
