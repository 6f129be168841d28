using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>The direction that a profile's X axis is to take at a parameter of the directrix, on one side of it.</summary>
internal delegate Vector3d Guide(double parameter, Side side);

/// <summary>Frames along a curve whose X axes follow a guide.</summary>
internal sealed class GuidedFrames(Curve curve, Guide guide, Tolerance tolerance, CancellationToken cancellation)
{
    private const int MostHalvings = 6;

    /// <summary>The parameters, with more between those where a point of the profile at the given reach would stray from its chord.</summary>
    public List<double> Refine(List<double> parameters, double reach)
    {
        List<double> refined = [parameters[0]];
        for (int i = 1; i < parameters.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Halve(
                parameters[i - 1],
                AxisAt(parameters[i - 1], Side.After),
                parameters[i],
                AxisAt(parameters[i], Side.Before),
                MostHalvings
            );
        }

        return refined;

        void Halve(double from, Vector3d fromAxis, double to, Vector3d toAxis, int halvings)
        {
            double middle = (from + to) / 2;
            Vector3d axis = AxisAt(middle, Side.Before);
            double sag = (axis - ((fromAxis + toAxis) / 2)).Length;

            // An axis that turns evenly by an angle a sags by a²/8. The curve's own samples turn it by up to the tolerance's angle.
            bool strays = sag * reach > tolerance.Deflection || sag > tolerance.Angle * tolerance.Angle / 7;
            if (strays && halvings > 0 && fromAxis != default && toAxis != default && axis != default)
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

    /// <summary>A frame for each waypoint. Where the guide runs along the curve, the axis is the nearest one that it does give.</summary>
    public Transform3d[] Along(Directrix directrix)
    {
        IReadOnlyList<Waypoint> waypoints = directrix.Waypoints;
        Vector3d[] tangents = [.. waypoints.SelectMany(waypoint => new[] { waypoint.Arriving, waypoint.Leaving })];
        var axes = new Vector3d[tangents.Length];
        for (int i = 0; i < waypoints.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            double t = waypoints[i].Parameter;
            Vector3d before =
                i > 0 ? guide(t, Side.Before)
                : directrix.IsClosed ? guide(curve.End, Side.Before)
                : guide(t, Side.After);
            Vector3d after = i < waypoints.Count - 1 || directrix.IsClosed ? guide(t, Side.After) : before;
            (axes[2 * i], axes[(2 * i) + 1]) = (
                Waypoint.Across(before, waypoints[i].Arriving),
                Waypoint.Across(after, waypoints[i].Leaving)
            );
        }

        int known = Array.FindIndex(axes, axis => axis != default);
        if (known < 0)
        {
            throw new GeometryException("The direction that orients the profile runs along the directrix.");
        }

        Vector3d Carried(int from, int to) =>
            Waypoint.Across(UntwistedFrames.Reflect(axes[from], tangents[from] + tangents[to]), tangents[to]);
        for (int i = known - 1; i >= 0; i--)
        {
            axes[i] = Carried(i + 1, i);
        }

        for (int i = known + 1; i < axes.Length; i++)
        {
            axes[i] = axes[i] == default ? Carried(i - 1, i) : axes[i];
        }

        return [.. waypoints.Select((waypoint, i) => waypoint.Frame(axes[2 * i], axes[(2 * i) + 1]))];
    }

    private Vector3d AxisAt(double t, Side side) => Waypoint.Across(guide(t, side), curve.TangentAt(t, side));
}
