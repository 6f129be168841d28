using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Curves.CurveFile;

namespace IfcCodegen.Geometry.Tests.Curves;

/// <summary>The faults that the segments of published alignments have.</summary>
public sealed class CurveSegmentTests
{
    /// <summary>#11 runs 100 along X. #13 is a placement at its end.</summary>
    private const string Straight = """
        #10=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#4);
        #11=IFCCOMPOSITECURVE((#10),.F.);#12=IFCCARTESIANPOINT((100.,0.));#13=IFCAXIS2PLACEMENT2D(#12,$);
        """;

    [Theory]
    [InlineData("IFCCLOTHOID(#2,0.)")]
    [InlineData("IFCCIRCLE(#2,0.)")]
    [InlineData("IFCPOLYNOMIALCURVE(#2,(0.,0.),(0.,0.),$)")]
    public void A_closing_segment_needs_no_sound_parent(string parent)
    {
        using var file = new CurveFile(
            Straight
                + $"""
                #20={parent};#21=IFCCURVESEGMENT(.DISCONTINUOUS.,#13,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#20);
                #22=IFCCOMPOSITECURVE((#10,#21),.F.);#23=IFCGRADIENTCURVE((#10,#21),.F.,#22,$);
                #24=IFCSEGMENTEDREFERENCECURVE((#10,#21),.F.,#23,$);
                """
        );

        Near(new(100, 0, 0), CurveReader.Read((IfcCurve)file[24], Strict(file)).EndPoint);
    }

    [Fact]
    public void An_alignment_of_nothing_but_closing_segments_is_a_point()
    {
        using var file = new CurveFile(
            """
            #10=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#4);
            #11=IFCCOMPOSITECURVE((#10),.F.);#12=IFCCARTESIANPOINT((0.,7.));#13=IFCAXIS2PLACEMENT2D(#12,$);
            #14=IFCCURVESEGMENT(.DISCONTINUOUS.,#13,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#4);
            #15=IFCGRADIENTCURVE((#14),.F.,#11,$);#16=IFCSEGMENTEDREFERENCECURVE((#10),.F.,#15,$);
            #17=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),2.,$,$,#16);
            """
        );

        Near(new(0, 2, 7), file[17].GetPoint());
    }

    [Theory]
    [InlineData("IFCCLOTHOID($,200.)", "IFCCLOTHOID(#2,200.)", "no Position")]
    [InlineData("IFCCOSINESPIRAL($,200.,500.)", "IFCCOSINESPIRAL(#2,200.,500.)", "no Position")]
    [InlineData("IFCCIRCLE($,200.)", "IFCCIRCLE(#2,200.)", "no Position")]
    [InlineData(
        "IFCPOLYNOMIALCURVE($,(0.,1.),(0.,0.,0.01),$)",
        "IFCPOLYNOMIALCURVE(#2,(0.,1.),(0.,0.,0.01),$)",
        "no Position"
    )]
    [InlineData("IFCCLOTHOID(#2,0.)", "IFCLINE(#1,#5)", "taken as straight")]
    public void A_faulty_parent_is_read_as_the_sound_one_with_a_note(string faulty, string sound, string note)
    {
        const string Measures = "IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(80.)";
        using var file = new CurveFile(Alone(10, faulty, Measures) + Alone(20, sound, Measures));

        AssertGuessedToEqual(file, note);
        Assert.Throws<GeometryException>(() => CurveReader.Read((IfcCurve)file[10], Strict(file)));
    }

    [Theory]
    [InlineData("IFCCLOTHOID(#2,-250.)", "IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(120.)")]
    [InlineData("IFCCLOTHOID(#2,200.)", "IFCPARAMETERVALUE(-40.),IFCPARAMETERVALUE(40.)")]
    [InlineData("IFCCLOTHOID(#2,200.)", "IFCPARAMETERVALUE(-20.),IFCPARAMETERVALUE(40.)")]
    [InlineData("IFCCLOTHOID(#2,200.)", "IFCPARAMETERVALUE(-40.),IFCLENGTHMEASURE(40.)")]
    [InlineData("IFCCLOTHOID(#2,20.)", "IFCPARAMETERVALUE(-1.5),IFCLENGTHMEASURE(1.5)")]
    [InlineData("IFCCLOTHOID(#2,200.)", "IFCLENGTHMEASURE(0.),IFCPARAMETERVALUE(-40.)")]
    [InlineData("IFCCIRCLE(#2,300.)", "IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(120.)")]
    public void Parameters_that_would_make_a_coil_are_lengths(string parent, string measures)
    {
        string lengths = measures.Replace("PARAMETERVALUE", "LENGTHMEASURE", StringComparison.Ordinal);
        using var file = new CurveFile(Alone(10, parent, measures) + Alone(20, parent, lengths));

        AssertGuessedToEqual(file, "fits only as a length");
    }

    [Theory]
    [InlineData("IFCCIRCLE(#2,1.E6)", Math.PI * 1e6 / 2)]
    [InlineData("IFCCLOTHOID(#2,1.E4)", 27841.64)]
    public void A_small_parameter_is_a_length_if_the_next_segment_starts_there(string parent, double lengthByTheLetter)
    {
        using var file = new CurveFile(
            $"""
            #10={parent};#12=IFCCARTESIANPOINT((1.5707963267948966,0.));#13=IFCAXIS2PLACEMENT2D(#12,$);
            #11=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(1.5707963267948966),#10);
            #14=IFCCURVESEGMENT(.DISCONTINUOUS.,#13,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#4);
            #15=IFCCOMPOSITECURVE((#11,#14),.F.);
            """
        );

        Assert.Equal(Math.PI / 2, file[15].GetCurve().Length, 1e-9);
        Assert.Equal(lengthByTheLetter, file[11].GetCurve().Length, 0.01);
        Assert.Throws<GeometryException>(() => CurveReader.Read((IfcCurve)file[15], Strict(file)));
    }

    [Fact]
    public void A_gradient_that_stops_short_of_the_next_is_continued_with_a_note()
    {
        using var file = new CurveFile(
            Straight
                + """
                #20=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(98.),#4);
                #21=IFCCURVESEGMENT(.DISCONTINUOUS.,#13,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#4);
                #22=IFCGRADIENTCURVE((#20,#21),.F.,#11,$);
                """
        );
        ShapeContext context = file.NewContext();

        Near(new(100, 0, 0), CurveReader.Read((IfcCurve)file[22], context).EndPoint);
        Assert.Contains("up to 2 m", Assert.Single(context.Notes).Message);
        Assert.Throws<GeometryException>(() => CurveReader.Read((IfcCurve)file[22], Strict(file)));
    }

    private static ShapeContext Strict(CurveFile file) => file.NewContext() with { MayGuess = false };

    /// <summary>
    /// A composite curve of one segment, which takes the two ids after it for the segment and its parent.
    /// </summary>
    private static string Alone(int id, string parent, string measures) =>
        $"#{id}=IFCCOMPOSITECURVE((#{id + 1}),.F.);#{id + 1}=IFCCURVESEGMENT(.DISCONTINUOUS.,#2,{measures},#{id + 2});"
        + $"#{id + 2}={parent};";

    /// <summary>#10 gets a note, and ends as #20 does.</summary>
    private static void AssertGuessedToEqual(CurveFile file, string note)
    {
        ShapeContext context = file.NewContext();
        Curve guessed = CurveReader.Read((IfcCurve)file[10], context);
        Curve sound = CurveReader.Read((IfcCurve)file[20], Strict(file));

        Near(sound.EndPoint, guessed.EndPoint);
        Assert.Equal(sound.End, guessed.End, 1e-9);
        Assert.Contains(note, Assert.Single(context.Notes).Message);
    }
}
