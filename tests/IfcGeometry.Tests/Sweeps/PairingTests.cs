using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

/// <summary>Which point of one section leads to which of the next.</summary>
public class PairingTests
{
    /// <summary>From #2 to #3 over a depth of 6.</summary>
    private const string Taper = "#1=IFCEXTRUDEDAREASOLIDTAPERED(#2,$,#903,6.,#3);";

    /// <summary>The area between a square corner and its fillet of radius one.</summary>
    private const double Spandrel = 1 - (Math.PI / 4);

    private const string Plank = "(0.,0.),(4.,0.),(4.,1.),(0.,1.)";

    [Theory]
    [InlineData("(4.,0.),(4.,1.),(0.,1.),(0.,0.)", "'B','C','D','A'", "1,2,3,4,1")]
    [InlineData("(4.,1.),(4.,0.),(0.,0.),(0.,1.)", "'C','B','A','D'", "1,2,3,4,1")]
    [InlineData(Plank, "'A','B','C','D'", "3,4,1,2,3")]
    public void Closed_sections_pair_by_tag_wherever_they_start_and_whichever_way_they_run(
        string points,
        string tags,
        string order
    ) =>
        AssertSolidByTheLetter(
            24,
            Taper + Drawn(2, Plank, "'A','B','C','D'", "1,2,3,4,1") + Drawn(3, points, tags, order),
            1e-12
        );

    [Fact]
    public void A_vertex_that_only_one_closed_section_has_branches_from_the_one_before()
    {
        string gabled = Drawn(3, "(2.,2.),(0.,1.),(0.,0.),(4.,0.),(4.,1.)", "'R','D','A','B','C'", "1,2,3,4,5,1");

        AssertSolidByTheLetter(6 * 5, Taper + Drawn(2, Plank, "'A','B','C','D'", "1,2,3,4,1") + gabled, 1e-12);
    }

    [Theory]
    [InlineData("(0.,0.),(2.,0.),(2.,1.),(1.,1.),(1.,1.),(0.,1.)", (5 + 2) * 3)]
    [InlineData("(0.,0.),(2.,0.),(2.,1.),(0.,1.),(0.,0.),(0.,0.)", 5 + (4 * 2.5) + 2)]
    [InlineData("(0.,0.),(2.,0.),(2.,0.),(1.,0.),(1.,0.),(0.,0.)", 5 * 3)]
    [InlineData("(0.,0.),(0.,0.),(0.,0.),(0.,0.),(0.,0.),(0.,0.)", 5 * 2)]
    public void Repeated_points_pair_by_their_index(string end, double volume)
    {
        const string Angle = "(0.,0.),(2.,0.),(2.,1.),(1.,1.),(1.,4.),(0.,4.)";
        const string Order = "1,2,3,4,5,6,1";

        AssertSolidByTheLetter(volume, Taper + Drawn(2, Angle, null, Order) + Drawn(3, end, null, Order), 1e-9);
        AssertSolidByTheLetter(volume, Taper + Drawn(3, Angle, null, Order) + Drawn(2, end, null, Order), 1e-9);
    }

    [Fact]
    public void Polylines_that_repeat_different_points_pair_by_index_too()
    {
        string records =
            Taper
            + "#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);#3=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#20);"
            + Polyline(10, "0.,0.", "2.,0.", "0.,2.", "0.,2.", "0.,0.")
            + Polyline(20, "0.,0.", "2.,0.", "2.,2.", "2.,2.", "0.,0.");

        AssertSolidByTheLetter(2 * 6, records, 1e-9);
    }

    [Fact]
    public void An_arc_pairs_with_one_that_is_straight()
    {
        static string Arched(int id, string crown) =>
            $"#{id}=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{id}1);"
            + $"#{id}1=IFCINDEXEDPOLYCURVE(#{id}2,(IFCLINEINDEX((1,2,3)),IFCARCINDEX((3,4,5)),IFCLINEINDEX((5,1))),$);"
            + $"#{id}2=IFCCARTESIANPOINTLIST2D(((-1.,-1.),(1.,-1.),(1.,0.),(0.,{crown}),(-1.,0.)),$);";

        // Half way, the arch is (cos t + 1 - 2t/π, sin t) / 2.
        double archHalfWay = ((Math.PI / 2) + (4 / Math.PI)) / 4;
        AssertSolidByTheLetter((6 * 2) + (Math.PI / 2) + (4 * archHalfWay), Taper + Arched(2, "1.") + Arched(3, "0."));
    }

    [Theory]
    [InlineData("ISHAPE", "10.,20.,1.,2.,2.,$,$", "10.,10.,1.,2.,0.,$,$", (6 * 51) + (4 * Spandrel * 8))]
    [InlineData("LSHAPE", "10.,6.,1.,2.,$,$", "6.,6.,1.,$,$,$", (6 * 13) + (Spandrel * 8))]
    [InlineData("ROUNDEDRECTANGLE", "2.,2.,1.", "6.,2.,0.5", (6 * 8) - (4 * Spandrel * 3.5))]
    [InlineData("RECTANGLEHOLLOW", "10.,8.,1.,1.,2.", "10.,8.,1.,$,$", (6 * 32) - (4 * Spandrel * 6))]
    public void Profiles_pair_corner_by_corner_where_a_fillet_or_a_side_vanishes(
        string kind,
        string start,
        string end,
        double volume
    ) =>
        AssertSolidByTheLetter(
            volume,
            Taper + $"#2=IFC{kind}PROFILEDEF(.AREA.,$,$,{start});#3=IFC{kind}PROFILEDEF(.AREA.,$,$,{end});",
            0.0005
        );

    [Fact]
    public void Mirrored_profiles_pair_corner_by_corner() =>
        AssertSolidByTheLetter(
            (6 * 13) + (Spandrel * 8),
            Taper
                + "#2=IFCMIRROREDPROFILEDEF(.AREA.,$,#4,*,$);#4=IFCLSHAPEPROFILEDEF(.AREA.,$,$,10.,6.,1.,2.,$,$);"
                + "#3=IFCMIRROREDPROFILEDEF(.AREA.,$,#5,*,$);#5=IFCLSHAPEPROFILEDEF(.AREA.,$,$,6.,6.,1.,$,$,$);",
            0.0005
        );

    [Fact]
    public void Tagged_lines_that_run_opposite_ways_sweep_a_flat_strip()
    {
        static string Line(int id, string points, string tags) =>
            $"#{id}=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#{id}1);#{id}1=IFCINDEXEDPOLYCURVE(#{id}2,$,$);"
            + $"#{id}2=IFCCARTESIANPOINTLIST2D(({points}),({tags}));";

        TriangleMesh strip = Mesh(
            Taper + Line(2, "(0.,0.),(4.,0.)", "'L','R'") + Line(3, "(4.,0.),(0.,0.)", "'R','L'")
        );

        Assert.Equal(24, MeshMeasures.Area(strip), 9);
    }

    [Fact]
    public void The_work_of_a_sweep_is_charged_before_its_vertices_are_made()
    {
        var budget = new ModelBudget(ModelLimits.None with { MaxWork = 1_000_000 });
        ShapeContext context = Context() with { Work = new WorkMeter(budget, CancellationToken.None) };
        const string Records = "#1=IFCSWEPTDISKSOLID(#2,100.,$,$,$);#2=IFCCIRCLE(#904,1000.);";
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Throws<MeshLimitException>(() => Mesh(Records, context));

        // The million and a half vertices would take over 100 MB.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 30_000_000);
    }

    /// <summary>A closed profile through indexed points. Its curve and its list take ids with another digit.</summary>
    private static string Drawn(int id, string points, string? tags, string order)
    {
        string tagList = tags is null ? "$" : $"({tags})";
        return $"#{id}=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{id}1);"
            + $"#{id}1=IFCINDEXEDPOLYCURVE(#{id}2,(IFCLINEINDEX(({order}))),$);"
            + $"#{id}2=IFCCARTESIANPOINTLIST2D(({points}),{tagList});";
    }
}
