using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Buildings.Tests.Restructuring;

/// <summary>What the tests of restructuring hold a result to.</summary>
internal static class Checks
{
    private const double MaxShiftInMetres = 1e-4;
    private const double MaxRelativeError = 2e-3;

    /// <summary>A project without elements, in feet or metres and in degrees or radians.</summary>
    public static StepModel EmptyProject(string release, bool isImperial) =>
        Releases.Open(
            release,
            $"""
            #1=IFCPERSON($,'Q',$,$,$,$,$,$);
            #2=IFCORGANIZATION($,'Q',$,$,$);
            #3=IFCPERSONANDORGANIZATION(#1,#2,$);
            #4=IFCAPPLICATION(#2,'2','App','App');
            #5=IFCOWNERHISTORY(#3,#4,$,.NOCHANGE.,$,$,$,0);
            #6=IFCCARTESIANPOINT((0.,0.,0.));
            #7=IFCAXIS2PLACEMENT3D(#6,$,$);
            #8=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#7,$);
            #10=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #11=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
            #12=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
            #13=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
            #14=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#10);
            #15=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#11);
            #16=IFCCONVERSIONBASEDUNIT(#12,.LENGTHUNIT.,'foot',#14);
            #17=IFCCONVERSIONBASEDUNIT(#13,.PLANEANGLEUNIT.,'degree',#15);
            #18=IFCUNITASSIGNMENT(({(isImperial ? "#16,#17" : "#10,#11")}));
            #20=IFCPROJECT('0Host00000000000000020',#5,'Host',$,$,$,$,(#8),#18);
            """
        );

    public static IEnumerable<string> BrokenRules(this StepModel model) =>
        model.Validate().Findings.Where(finding => finding.Severity == Severity.Error).Select(finding => finding.Rule);

    public static int CountOf(this StepModel model, string entity) => model.All(model.Schema.FindType(entity)!).Count;

    public static string GlobalId(this StepEntity entity) => entity.GetValue(nameof(IfcRoot.GlobalId)).AsString();

    /// <summary>The instances that an edit has left behind, or that were unused before.</summary>
    public static int CountUnused(this StepModel model)
    {
        using StepTransaction trial = model.BeginTransaction();
        return model.Purge();
    }

    /// <summary>The box and the area of each product that has triangles, by GlobalId.</summary>
    public static Dictionary<string, Extent> Extents(this StepModel model)
    {
        Dictionary<string, Extent> extents = [];
        foreach (Shape shape in model.GetShapes().Where(shape => shape.TriangleCount > 0))
        {
            extents[shape.Instance.GlobalId()] = new Extent(shape.Bounds, shape.Area);
        }

        return extents;
    }

    /// <summary>A line for each product of a model whose shape is missing or is not the one that it had.</summary>
    public static IEnumerable<string> Moved(this StepModel model, Dictionary<string, Extent> before)
    {
        Dictionary<string, Extent> after = model.Extents();
        foreach ((string globalId, Extent old) in before.Where(entry => model.FindByGlobalId(entry.Key) is not null))
        {
            Extent? now = after.GetValueOrDefault(globalId);
            if (now is null || !old.IsNear(now))
            {
                yield return $"{globalId} was {old} and is {now}";
            }
        }
    }

    public static IEnumerable<string> Lines(this IEnumerable<ObjectChange> changes) =>
        changes.SelectMany(change => change.Differences.Select(difference => $"{change} {difference}"));

    public sealed record Extent(Bounds3d Box, double Area)
    {
        public bool IsNear(Extent other)
        {
            double slack = MaxShiftInMetres + (MaxRelativeError * Box.Size.Length);
            return (Box.Min - other.Box.Min).Length <= slack
                && (Box.Max - other.Box.Max).Length <= slack
                && Math.Abs(Area - other.Area) <= MaxRelativeError * Area;
        }
    }
}
