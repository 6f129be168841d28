using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>A rule that works out geometry. What cannot be worked out makes it unevaluated for that instance.</summary>
internal abstract class MeasuringRule<T> : Rule
    where T : StepEntity
{
    public override FindingKind Kind => FindingKind.Proposition;

    public sealed override void Check(RuleContext context)
    {
        var measurer = new Measurer(context);
        HashSet<StepEntity> unreadable = [];
        try
        {
            context.CheckEach(Select(measurer), instance => CheckIfReadable(instance, measurer, unreadable));
        }
        catch (MeshLimitException)
        {
            context.ReportUnevaluated(null, $"{Code} was given up: it needs too much work for a file of this size.");
        }
        catch (GeometryException exception)
        {
            // Choosing the instances can need geometry too, and so the project's units.
            context.ReportUnevaluated(exception.Instance, $"{Code} cannot be checked: {exception.Message}");
        }
    }

    protected virtual IEnumerable<T> Select(Measurer measurer) => measurer.Context.Model.All<T>();

    protected abstract void Check(T instance, Measurer measurer);

    private void CheckIfReadable(T instance, Measurer measurer, HashSet<StepEntity> unreadable)
    {
        try
        {
            Check(instance, measurer);
        }
        catch (GeometryException exception)
        {
            StepEntity cause = exception.Instance ?? instance;
            bool isFirst = unreadable.Add(cause);
            if (isFirst)
            {
                measurer.Context.ReportUnevaluated(cause, measurer.Context.CannotCheck(instance, exception.Message));
            }
        }
        catch (StepAttributeException fault)
            when (measurer.BreaksShell(fault) && measurer.Context.Checked.Runs<IReportsBrokenShells>())
        {
            bool isFirst = unreadable.Add(fault.Instance);
            if (isFirst && this is IReportsBrokenShells)
            {
                string message = $"{instance} cannot be checked against {Code} or any other rule on its faces: ";
                measurer.Context.ReportUnevaluated(fault.Instance, message + fault.Message);
            }
        }
    }
}
