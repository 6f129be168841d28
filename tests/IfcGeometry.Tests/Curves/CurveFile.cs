using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Tests.Curves;

/// <summary>
/// A small file in which #1 is the origin, #2 its placement, #3 the X direction and #4 the X axis as a line.
/// </summary>
internal sealed class CurveFile(string records, string units = "", string release = "IFC4X3_ADD2") : IDisposable
{
    public const string Millimetres = "#900=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);" + Project;

    public const string Degrees =
        """
            #900=IFCCONVERSIONBASEDUNIT(#903,.PLANEANGLEUNIT.,'degree',#904);
            #903=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
            #904=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#905);
            #905=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
            """ + Project;

    private const string Project =
        "#901=IFCUNITASSIGNMENT((#900));#902=IFCPROJECT('0Case00000000000000001',$,$,$,$,$,$,$,#901);";

    private const string Common =
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);#3=IFCDIRECTION((1.,0.));"
        + "#4=IFCLINE(#1,#5);#5=IFCVECTOR(#3,1.);";

    public StepModel Model { get; } =
        StepModel.Open(StepText.Bytes(release, Common + units + records), CoreSchema.Instance);

    public StepEntity this[int id] => Model.Find(id)!;

    public static void Near(Vector3d expected, Vector3d actual, double within = 1e-9) =>
        Assert.True((expected - actual).Length <= within, $"Expected {expected}, but got {actual}.");

    public ShapeContext NewContext() =>
        new(Model.GetUnits().Metres, Model.GetUnits().Radians, new Tolerance(0.001, Math.PI / 12, 1e-6));

    public Curve Read(int id) => CurveReader.Read((IfcCurve)this[id], NewContext());

    public void Dispose() => Model.Dispose();
}
