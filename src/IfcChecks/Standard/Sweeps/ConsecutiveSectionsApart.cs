using IfcCodegen.Checks.Measuring;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

/// <summary>The pages of the sectioned solid and the sectioned surface both state this proposition.</summary>
internal sealed class ConsecutiveSectionsApart<T>(string code, Func<T, SectionedShape> shapeOf) : MeasuringRule<T>
    where T : StepEntity
{
    public override string Code => code;

    public override string Requirement => "No cross-section along a directrix meets the next.";

    public override string Explanation =>
        "Two cross-sections of a shape cut through each other, so the shape folds over between them. Move them "
        + "apart, or turn them less.";

    protected override void Check(T instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<PlacedSection> sections = PlacedSection.Along(shapeOf(instance), reading);
        for (int i = 1; i < sections.Count; i++)
        {
            if (sections[i - 1].Meets(sections[i], reading))
            {
                measurer.Context.Report(instance, $"Cross-sections {i} and {i + 1} of {instance} intersect.");
                return;
            }
        }
    }
}
