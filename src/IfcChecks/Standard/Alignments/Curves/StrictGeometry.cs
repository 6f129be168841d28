using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Products;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

/// <summary>
/// Evaluates curves and placements for one rule, by the letter of the specification, so that no guess hides a fault.
/// What cannot be evaluated makes the rule unevaluated, once for each cause.
/// </summary>
internal sealed class StrictGeometry(RuleContext context, string code)
{
    private readonly HashSet<string> _causes = [];
    private ShapeContext? _shapes;
    private bool _isOutOfWork;

    /// <summary>Null if the measurement failed, which is then reported.</summary>
    public T? Measure<T>(StepEntity subject, Func<ShapeContext, T> measure)
        where T : struct
    {
        if (_isOutOfWork)
        {
            return null;
        }

        try
        {
            _shapes ??= NewShapeContext();
            _shapes.Problems.Clear();
            _shapes.Notes.Clear();
            T result = measure(_shapes);
            if (_shapes.Problems.Count == 0)
            {
                return result;
            }

            ReportOnce(subject, _shapes.Problems[0].Message);
        }
        catch (GeometryException exception)
        {
            ReportOnce(subject, exception.Message);
        }
        catch (MeshLimitException)
        {
            _isOutOfWork = true;
            ReportOnce(subject, "The model's curves take too much work, so the check ends here.");
        }

        return null;
    }

    private ShapeContext NewShapeContext()
    {
        var geometry = new ModelGeometry(context.Model, new MeshOptions { Strict = true });
        return geometry.NewContext(new ModelBudget(geometry.Limits), context.CancellationToken);
    }

    private void ReportOnce(StepEntity subject, string cause)
    {
        bool isNew = _causes.Add(cause);
        if (isNew)
        {
            context.ReportUnevaluated(subject, $"{subject} cannot be checked against {code}: {cause}");
        }
    }
}
