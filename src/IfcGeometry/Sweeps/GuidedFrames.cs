using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>
/// The direction that a profile's X axis is to take at a parameter of the directrix, on one side of it.
/// </summary>
internal delegate Vector3d Guide(double parameter, Side side);

/// <summary>Frames along a curve whose X axes follow a guide.</summary>
internal sealed class GuidedFrames(Curve curve, Guide guide, Tolerance tolerance, WorkMeter work)
{
    private const int MaxHalvings = 6;

    /// <summary>
    /// An axis that turns evenly by an angle sags by its square over 8. The curve's own samples turn it by up to the
    /// tolerance's angle, so a little more is allowed.
    /// </summary>
    private const double SagDivisor = 7;

    /// <summary>
    /// The parameters, with more between those where a point of the profile at the given reach would stray from its
    /// chord.
    /// </summary>
    public List<double> Refine(List<double> parameters, double reach)
    {
        List<double> refined = [parameters[0]];
        for (int i = 1; i < parameters.Count; i++)
        {
            double from = parameters[i - 1];
            double to = parameters[i];
            Halve(from, AxisAt(from, Side.After), to, AxisAt(to, Side.Before), MaxHalvings);
        }

        return refined;

        void Halve(double from, Vector3d fromAxis, double to, Vector3d toAxis, int halvings)
        {
            double middle = (from + to) / 2;
            Vector3d axis = AxisAt(middle, Side.Before);
            double sag = (axis - ((fromAxis + toAxis) / 2)).Length;
            bool strays = sag * reach > tolerance.Deflection || sag > tolerance.Angle * tolerance.Angle / SagDivisor;
            bool isGuided = fromAxis != default && toAxis != default && axis != default;
            if (strays && isGuided && halvings > 0)
            {
                Halve(from, fromAxis, middle, axis, halvings - 1);
                Halve(middle, axis, to, toAxis, halvings - 1);
            }
            else
            {
                refined.AddWithinLimit(to);
            }
        }
    }

    /// <summary>
    /// A frame for each waypoint. Where the guide runs along the curve, the axis is the nearest one that it does give.
    /// </summary>
    public Transform3d[] Along(Directrix directrix)
    {
        // Each waypoint has two tangents and two axes: one as the curve arrives, and one as it leaves.
        IReadOnlyList<Waypoint> waypoints = directrix.Waypoints;
        var tangents = new Vector3d[2 * waypoints.Count];
        var axes = new Vector3d[tangents.Length];
        for (int i = 0; i < waypoints.Count; i++)
        {
            Waypoint waypoint = waypoints[i];
            work.Charge(2 * curve.StepsToEvaluate(waypoint.Parameter));
            bool leadsOn = i < waypoints.Count - 1 || directrix.IsClosed;
            Vector3d before = i > 0 ? guide(waypoint.Parameter, Side.Before) : GuideBeforeStart(directrix);
            Vector3d after = leadsOn ? guide(waypoint.Parameter, Side.After) : before;
            tangents[2 * i] = waypoint.Arriving;
            tangents[(2 * i) + 1] = waypoint.Leaving;
            axes[2 * i] = Waypoint.Across(before, waypoint.Arriving);
            axes[(2 * i) + 1] = Waypoint.Across(after, waypoint.Leaving);
        }

        FillMissingAxes(axes, tangents);
        return [.. waypoints.Select((waypoint, i) => waypoint.Frame(axes[2 * i], axes[(2 * i) + 1]))];
    }

    /// <summary>Carries the nearest axis, without a twist, to each place that has none.</summary>
    private static void FillMissingAxes(Vector3d[] axes, Vector3d[] tangents)
    {
        int known = Array.FindIndex(axes, axis => axis != default);
        if (known < 0)
        {
            throw new GeometryException("The direction that orients the profile runs along the directrix.");
        }

        for (int i = known - 1; i >= 0; i--)
        {
            axes[i] = Carried(i + 1, i);
        }

        for (int i = known + 1; i < axes.Length; i++)
        {
            if (axes[i] == default)
            {
                axes[i] = Carried(i - 1, i);
            }
        }

        Vector3d Carried(int from, int to) =>
            Waypoint.Across(UntwistedFrames.Reflect(axes[from], tangents[from] + tangents[to]), tangents[to]);
    }

    private Vector3d GuideBeforeStart(Directrix directrix) =>
        directrix.IsClosed ? guide(curve.End, Side.Before) : guide(directrix.Waypoints[0].Parameter, Side.After);

    private Vector3d AxisAt(double t, Side side)
    {
        work.Charge(curve.StepsToEvaluate(t));
        return Waypoint.Across(guide(t, side), curve.TangentAt(t, side));
    }
}
