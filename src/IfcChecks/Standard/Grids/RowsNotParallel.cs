using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Grids;

internal sealed class RowsNotParallel : MeasuringRule<IfcGrid>
{
    public override string Code => "IfcGrid.IP1";

    public override string Requirement => "Straight axes in different rows of a grid are not parallel.";

    public override string Explanation =>
        "Two grid lines that should cross run side by side, so nothing can be placed at their crossing. Move one "
        + "to the other row.";

    protected override void Check(IfcGrid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<GridLine> lines = GridLine.Of(instance, reading).FindAll(line => line.IsStraight);
        for (int later = 1; later < lines.Count; later++)
        {
            reading.Work.Charge(later);
            for (int earlier = 0; earlier < later; earlier++)
            {
                GridLine first = lines[earlier];
                GridLine second = lines[later];

                // A WHERE rule reports an axis that is in two rows.
                bool shouldCross = first.Row != second.Row && first.Axis != second.Axis;
                if (shouldCross && Tangents.AreParallel(first.Direction, second.Direction))
                {
                    string message =
                        $"In {instance}, {first.Axis} of {first.Row} is parallel to {second.Axis} of {second.Row}.";
                    measurer.Context.Report(instance, message);
                    return;
                }
            }
        }
    }
}
