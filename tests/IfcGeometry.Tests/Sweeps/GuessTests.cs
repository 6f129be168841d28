using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

/// <summary>Every guess gives a note, and strict mode makes none.</summary>
public class GuessTests
{
    private const double Disk = Math.PI * 0.01;
    private const string Extruded = "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,1.);";
    private const string Square = "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);";

    /// <summary>A disk along all of #2.</summary>
    private const string Pipe = "#1=IFCSWEPTDISKSOLID(#2,0.1,$,$,$);";

    /// <summary>Legs of 10, 20 and 30.</summary>
    private static readonly string Crank = Polyline(10, "0.,0.,0.", "10.,0.,0.", "10.,20.,0.", "10.,20.,30.");

    private static readonly string Outline = Polyline(10, "0.,0.", "4.,0.", "4.,4.", "0.,4.", "0.,0.");

    /// <summary>The note, the volume, and records that have no meaning by the letter.</summary>
    public static TheoryData<string, double, string> Faults =>
        new()
        {
            { "depth is negative", 12, "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,-3.);" + Square },
            {
                "depth is negative",
                7,
                "#1=IFCEXTRUDEDAREASOLIDTAPERED(#2,$,#903,-3.,#3);#3=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);" + Square
            },
            {
                "along its Axis",
                4,
                "#1=IFCEXTRUDEDAREASOLID(#2,#3,#903,1.);#3=IFCAXIS2PLACEMENT3D(#900,#903,#903);" + Square
            },
            { "fillets are too large", Math.PI, Extruded + "#2=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.,50.);" },
            { "taken as solid", Math.PI, Extruded + "#2=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,1.,1.5);" },
            {
                "1 m apart",
                1,
                Extruded + "#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);" + Polyline(10, "0.,0.", "2.,0.", "0.,1.")
            },
            {
                "curves cross",
                2,
                Extruded
                    + "#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);"
                    + Polyline(10, "0.,0.", "2.,2.", "2.,0.", "0.,2.", "0.,0.")
            },
            {
                "fewer than three",
                16,
                Extruded
                    + "#2=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#10,(#20));"
                    + Outline
                    + Polyline(20, "1.,1.", "2.,2.")
            },
            {
                "parts overlap",
                7,
                Extruded
                    + "#2=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#3,#4),$);"
                    + "#3=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,1.);#4=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,4.);"
            },
            {
                "perimeters",
                4,
                "#1=IFCEXTRUDEDAREASOLIDTAPERED(#2,$,#903,1.,#3);#3=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);"
                    + Square
                    + Polyline(10, "-1.,-1.", "0.,-1.", "1.,-1.", "1.,1.", "-1.,1.", "-1.,-1.")
            },
            {
                "one turn",
                16 * 2 * Math.Tau,
                "#1=IFCREVOLVEDAREASOLID(#2,$,#905,400.);#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);" + Outline
            },
            { "leave nothing", Disk * 60, "#1=IFCSWEPTDISKSOLID(#10,0.1,$,0.,0.);" + Crank },
            { "taken as lengths", Disk * 40, "#1=IFCSWEPTDISKSOLID(#10,0.1,$,5.,45.);" + Crank },
            { "whole directrix", Disk * 60, "#1=IFCSWEPTDISKSOLID(#10,0.1,$,0.,1000.);" + Crank },
            { "stops at the ends", Disk * 50, "#1=IFCSWEPTDISKSOLID(#10,0.1,$,1.,1000.);" + Crank },
            {
                "fillets are too large",
                Disk * (40 + (10 * Math.PI / 2) - 20),
                "#1=IFCSWEPTDISKSOLIDPOLYGONAL(#10,0.1,$,$,$,50.);"
                    + Polyline(10, "0.,0.,0.", "10.,0.,0.", "10.,30.,0.")
            },
            { "taken as lengths", Disk * 45, Pipe + Trimmed("0.", "45.", ".T.") + Crank },
            { "stops at the end", Disk * 60, Pipe + Trimmed("0.", "99.", ".T.") + Crank },
            { "contradicts its trims", Disk * 30, Pipe + Trimmed("0.", "2.", ".F.") + Crank },
            { "wrong end", Disk * 3, Pipe + Legs("0.,0.,0.", "1.,0.,0.", "3.,0.,0.", "1.,0.,0.") },
            { "gaps of up to 0.5 m", Disk * 3, Pipe + Legs("0.,0.,0.", "1.,0.,0.", "1.5,0.,0.", "3.,0.,0.") },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_is_guessed_at_with_a_note_and_refused_in_strict_mode(string note, double volume, string records)
    {
        ShapeContext context = Context();

        TriangleMesh mesh = Mesh(records, context);

        Assert.Equal(volume, MeshMeasures.Volume(mesh), volume * 0.002);
        Assert.Empty(context.Problems);
        Assert.Contains(note, Assert.Single(context.Notes.Distinct()).Message, StringComparison.Ordinal);
        Assert.Throws<GeometryException>(() => Mesh(records, Strict()));
    }

    [Fact]
    public void A_negative_depth_goes_against_the_direction() =>
        AssertBounds(new(-1, -1, -3), new(1, 1, 0), Mesh("#1=IFCEXTRUDEDAREASOLID(#2,$,#903,-3.);" + Square).Vertices);

    [Theory]
    [InlineData("0.999", 9.99)]
    [InlineData("1.", 10)]
    [InlineData("3.", 60)]
    public void Limits_within_the_parameters_are_taken_by_the_letter(string end, double length) =>
        AssertSolidByTheLetter(Disk * length, $"#1=IFCSWEPTDISKSOLID(#10,0.1,$,0.,{end});" + Crank);

    [Theory]
    [InlineData("Autodesk Revit 2020")]
    [InlineData("BlenderBIM 0.0.220516")]
    [InlineData("SDS/2 Version 7")]
    public void An_EndParam_of_one_is_the_whole_for_the_exporters_that_mean_it_so(string exporter)
    {
        string records = "#1=IFCSWEPTDISKSOLID(#10,0.1,$,0.,1.);" + Crank;
        ShapeContext context = ExportedBy(exporter);

        AssertSolid(Disk * 60, records, context: context);
        AssertSolid(Disk * 10, records, context: ExportedBy(exporter) with { MayGuess = false });

        Assert.Contains("Its exporter", Assert.Single(context.Notes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_EndParam_of_one_that_leaves_a_stub_is_the_whole_for_any_exporter()
    {
        const string Records = """
            #1=IFCSWEPTDISKSOLID(#2,0.1,$,0.,1.);#2=IFCCOMPOSITECURVE((#3),.F.);
            #3=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#4);#5=IFCLINE(#900,#6);#6=IFCVECTOR(#901,1.);
            #4=IFCTRIMMEDCURVE(#5,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(3500.)),.T.,.PARAMETER.);
            """;
        ShapeContext context = Context();

        AssertSolid(Disk * 3500, Records, context: context);
        AssertSolid(Disk, Records, context: Strict());

        Assert.Contains("stub", Assert.Single(context.Notes).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-0.3048")]
    [InlineData("-0.3049")]
    public void A_reference_surface_one_foot_down_is_an_ordinary_one_unless_Revit_wrote_it(string z) =>
        AssertSolidByTheLetter(4 * Math.PI, Bend(z));

    [Fact]
    public void Revits_placeholder_is_noted_and_taken_by_the_letter_in_strict_mode()
    {
        ShapeContext context = ExportedBy("Revit");

        AssertSolid(5.5 * Math.PI, Bend("-0.3048"), context: context);
        AssertSolid(4 * Math.PI, Bend("-0.3048"), context: ExportedBy("Revit") with { MayGuess = false });

        Assert.Contains("placeholder", Assert.Single(context.Notes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_application_names_the_exporter_of_a_file_that_a_library_saved_again()
    {
        byte[] file = StepText.Bytes("IFC4", "#1=IFCAPPLICATION($,'2020','Autodesk Revit 2020 (ENU)','Revit');");
        using StepModel model = StepModel.Open(file, CoreSchema.Instance);

        Assert.True(Exporter.Of(model).IsRevit);
    }

    /// <summary>#2 is #10 between two parameters.</summary>
    private static string Trimmed(string from, string to, string sense) =>
        $"#2=IFCTRIMMEDCURVE(#10,(IFCPARAMETERVALUE({from})),(IFCPARAMETERVALUE({to})),{sense},.PARAMETER.);";

    /// <summary>#2 is a composite curve of two lines.</summary>
    private static string Legs(params string[] ends) =>
        "#2=IFCCOMPOSITECURVE((#3,#4),.F.);#3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#10);"
        + "#4=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#20);"
        + Polyline(10, ends[..2])
        + Polyline(20, ends[2..]);

    /// <summary>
    /// A plank of 2 by 1 along a quarter circle of radius 5, on a surface that is placed at a height.
    /// </summary>
    private static string Bend(string z) =>
        $"""
            #1=IFCSURFACECURVESWEPTAREASOLID(#2,$,#10,$,$,#5);#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#3,2.,1.);
            #3=IFCAXIS2PLACEMENT2D(#4,$);#4=IFCCARTESIANPOINT((1.,0.5));#5=IFCSURFACEOFLINEAREXTRUSION(#6,#7,#8,1.);
            #6=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#10);#7=IFCAXIS2PLACEMENT3D(#9,$,$);#8=IFCDIRECTION((0.,0.,-1.));
            #9=IFCCARTESIANPOINT((0.,0.,{z}));#11=IFCCIRCLE(#907,5.);
            #10=IFCTRIMMEDCURVE(#11,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.,.PARAMETER.);
            """;
}
