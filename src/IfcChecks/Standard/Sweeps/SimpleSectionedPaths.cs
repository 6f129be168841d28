using IfcCodegen.Checks.Measuring;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

/// <summary>The pages of the sectioned solid and the sectioned surface both state this proposition.</summary>
internal sealed class SimpleSectionedPaths<T>(string code, Func<T, SectionedShape> shapeOf) : MeasuringRule<T>
    where T : StepEntity
{
    public override string Code => code;

    public override string Requirement => "The directrix of a series of cross-sections does not cross or touch itself.";

    public override string Explanation =>
        "The path of a swept shape crosses itself or runs back over itself, so the shape passes through itself. "
        + "Redraw the path.";

    protected override void Check(T instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve path = CurveReader.Read(shapeOf(instance).Directrix, reading);
        SweptPath.ReportSelfContact(instance, path, reading, measurer.Context);
    }
}
