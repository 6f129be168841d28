using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>
/// Turns the patches of solids that share faces, such as stacked boxes in one shell, to agree across their crowded
/// edges. Going round such an edge one enters and leaves solids in turn, so its faces must run along it in alternate
/// directions. Two faces that lie on each other run opposite ways, and take no part in that order.
/// </summary>
internal sealed class TouchingSolids : IDisposable
{
    /// <summary>In radians. It may be generous, since the two faces of a thin wedge run opposite ways too.</summary>
    private const double MaxAngleOfCoincident = 0.01;

    private readonly TriangleMesh _mesh;
    private readonly double _coincidence;

    /// <summary>Member 2p is patch p as it is, and 2p + 1 is that patch turned. Members of one set agree.</summary>
    private readonly DisjointSets _agreeing;

    private TouchingSolids(TriangleMesh mesh, double coincidence)
    {
        _mesh = mesh;
        _coincidence = coincidence;
        _agreeing = new DisjointSets(2 * mesh.Triangles.Count);
    }

    /// <summary>
    /// A closed copy in which the lesser area of each group of patches has given way. It is null if nothing needs to
    /// turn, or if turning does not close the mesh. The triangles of each patch must agree already.
    /// </summary>
    public static TriangleMesh? TurnedToAgree(TriangleMesh mesh, EdgeTable edges, double coincidence)
    {
        if (!edges.HasCrowdedEdges)
        {
            return null;
        }

        using var patches = new Patches(mesh, edges);
        using var solids = new TouchingSolids(mesh, coincidence);
        foreach (List<Wing> wings in patches.CrowdedEdges)
        {
            solids.RelateAround(wings);
        }

        TriangleMesh? turned = solids.Turned(patches);
        return turned is not null && MeshMeasures.IsClosed(turned) ? turned : null;
    }

    public void Dispose() => _agreeing.Dispose();

    /// <summary>
    /// Puts the angles into one turn that starts in their widest gap, so that no close pair is parted.
    /// </summary>
    private static void SortFromWidestGap(List<(double Angle, Wing Wing)> fan)
    {
        fan.Sort((first, second) => first.Angle.CompareTo(second.Angle));
        int start = 0;
        double widest = fan[0].Angle + Math.Tau - fan[^1].Angle;
        for (int i = 1; i < fan.Count; i++)
        {
            double gap = fan[i].Angle - fan[i - 1].Angle;
            if (gap > widest)
            {
                start = i;
                widest = gap;
            }
        }

        for (int i = 0; i < start; i++)
        {
            fan.Add((fan[i].Angle + Math.Tau, fan[i].Wing));
        }

        fan.RemoveRange(0, start);
    }

    private void RelateAround(List<Wing> wings)
    {
        if (wings.Count == 0 || FanOf(wings) is not { } fan)
        {
            return;
        }

        SortFromWidestGap(fan);
        Wing? previous = null;
        int next = 0;
        while (next < fan.Count)
        {
            Wing wing = fan[next].Wing;
            bool hasTwin = next + 1 < fan.Count && fan[next + 1].Angle - fan[next].Angle <= MaxAngleOfCoincident;
            if (hasTwin)
            {
                Oppose(wing, fan[next + 1].Wing);
                next += 2;
                continue;
            }

            if (previous is not null)
            {
                Oppose(previous.Value, wing);
            }

            previous = wing;
            next++;
        }
    }

    /// <summary>The wings with their angles round the edge, or null if one is too narrow to have an angle.</summary>
    private List<(double Angle, Wing Wing)>? FanOf(List<Wing> wings)
    {
        (int from, int to) = _mesh.Triangles[wings[0].Side / 3].Side(wings[0].Side % 3);
        Vector3d origin = _mesh.Vertices[from];
        Vector3d axis = (_mesh.Vertices[to] - origin).Normalized();
        Vector3d x = axis.AnyPerpendicular();
        Vector3d y = Vector3d.Cross(axis, x);
        var fan = new List<(double Angle, Wing Wing)>(wings.Count);
        foreach (Wing wing in wings)
        {
            int apex = _mesh.Triangles[wing.Side / 3].Side((wing.Side + 2) % 3).From;
            Vector3d offset = _mesh.Vertices[apex] - origin;
            var across = new Vector2d(Vector3d.Dot(offset, x), Vector3d.Dot(offset, y));
            if (across.Length <= _coincidence)
            {
                return null;
            }

            fan.Add((Math.Atan2(across.Y, across.X), wing));
        }

        return fan;
    }

    /// <summary>
    /// Records that two wings must run opposite ways, unless earlier edges have settled it otherwise.
    /// </summary>
    private void Oppose(Wing first, Wing second)
    {
        int asItIs = 2 * first.Patch;
        int agreeing = (2 * second.Patch) + (first.Direction == second.Direction ? 1 : 0);
        int disagreeing = agreeing ^ 1;
        if (_agreeing.Find(asItIs) != _agreeing.Find(disagreeing))
        {
            _agreeing.Join(asItIs, agreeing);
            _agreeing.Join(asItIs + 1, disagreeing);
        }
    }

    private TriangleMesh? Turned(Patches patches)
    {
        // A group of patches has two sets, one for each way that it can face. Their names differ in the last bit.
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(_mesh.Vertices);
        using var areas = new Scratch<double>(2 * _mesh.Triangles.Count);
        for (int triangle = 0; triangle < _mesh.Triangles.Count; triangle++)
        {
            int set = _agreeing.Find(2 * patches.Of(triangle));
            areas[set] += MeshMeasures.Normal(vertices, _mesh.Triangles[triangle]).Length;
        }

        TriangleMesh? turned = null;
        for (int triangle = 0; triangle < _mesh.Triangles.Count; triangle++)
        {
            int set = _agreeing.Find(2 * patches.Of(triangle));
            int rival = set ^ 1;
            bool givesWay = areas[set] < areas[rival] || (areas[set] == areas[rival] && rival < set);
            if (givesWay)
            {
                turned ??= _mesh.Copy();
                turned.Triangles[triangle] = turned.Triangles[triangle].Flipped;
            }
        }

        return turned;
    }
}
