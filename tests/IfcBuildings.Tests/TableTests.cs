using System.Text;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

public class TableTests
{
    private const string Common = "Pset_WallCommon";

    /// <summary>Stand for the GlobalIds of the walls in the sheets below.</summary>
    private static readonly (string Word, int Id)[] Placeholders =
    [
        ("NORTH", NorthWall),
        ("SOUTH", SouthWall),
        ("EAST", EastWall),
        ("HOLE", Doorway),
    ];

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_table_has_every_kind_of_value_and_unedited_changes_no_byte(string release)
    {
        using StepModel model = Open(release);
        byte[] before = model.Bytes();
        string csv = CsvOf(model);
        string[] lines = csv.Split("\r\n");

        Assert.Equal(
            "GlobalId,Type,Name,Storey,Materials,BaseQuantities.Length,Kinds.Facing,Kinds.Finish.Coats,Kinds.Gaps,"
                + $"Kinds.Range,Kinds.Sag,Kinds.Status,{Common}.FireRating,{Common}.IsExternal,{Common}.Span",
            lines[0]
        );
        Assert.Equal(
            $"{GlobalIdOf(NorthWall)},IfcWallStandardCase,North,Ground,Brick | Wool,14000,#100 IfcMaterial,2,10 | 20,"
                + "800 | 900,500: 7,NEW,EI30,false,250",
            lines[2]
        );
        Assert.Equal(0, Apply(model, csv).ElementsChanged);
        Assert.Equal(before, model.Bytes());
    }

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("+1", "'+1")]
    [InlineData("-x", "'-x")]
    [InlineData("@a", "'@a")]
    [InlineData("'=b", "''=b")]
    [InlineData("'tis", "'tis")]
    [InlineData("007", "'007")]
    [InlineData("12", "12")]
    [InlineData("a,\"b\"\nc", "\"a,\"\"b\"\"\nc\"")]
    [InlineData("Prüfung 壁", "Prüfung 壁")]
    public void Text_stays_text_and_comes_back_as_it_was(string text, string cell)
    {
        using StepModel source = Open("IFC4");
        using StepModel target = Open("IFC4");
        source.At(NorthWall).SetProperty(Common, "FireRating", text);
        string csv = CsvOf(source);

        Assert.Contains($",{cell},false,", csv, StringComparison.Ordinal);
        Assert.Equal(1, Apply(target, csv).ValuesSet);
        Assert.Equal(text, target.ValueOf(NorthWall, Common, "FireRating"));
    }

    [Theory]
    [InlineData("utf-8", false, "GlobalId,Pset_WallCommon.Span,Pset_WallCommon.IsExternal,A.B\nNORTH,1234.5,true,Tür")]
    [InlineData(
        "utf-8",
        true,
        "Global ID;pset_wallcommon.span;Pset_WallCommon.Is External;A.B;;\r\nNORTH;1.234,5;WAHR;Tür;;\r\n;;;;;"
    )]
    [InlineData(
        "utf-16",
        true,
        "Walls 12\"\n\nPset_WallCommon.Span\tGlobalId\tPset_WallCommon.IsExternal\tA.B\n\n1 234,5\tNORTH\t1\tTür\n"
    )]
    [InlineData(
        "utf-16BE",
        false,
        "sep=|\rGlobalId | Pset_WallCommon.Span | Pset_WallCommon.IsExternal | A.B\rNORTH | 1.2345e3 | Yes | Tür"
    )]
    [InlineData(
        "latin1",
        false,
        "\"GlobalId\",\"Pset_WallCommon.Span\",Pset_WallCommon.IsExternal,A.B\nNORTH, \"1,234.5\",.T.,\"Tür\""
    )]
    public void A_sheet_is_read_as_people_save_it(string encodingName, bool hasMark, string sheet)
    {
        using StepModel model = Open("IFC2X3");
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(WithGlobalIds(sheet))];

        TableChanges changes = model.ApplyTable(new MemoryStream(bytes));

        Assert.Equal((3, encodingName == "latin1" ? 1 : 0), (changes.ValuesSet, changes.Notes.Count));
        Assert.Equal(
            (1234.5, true, "Tür"),
            (
                model.ValueOf(NorthWall, Common, "Span"),
                model.ValueOf(NorthWall, Common, "IsExternal"),
                model.ValueOf(NorthWall, "A", "B")
            )
        );
    }

    [Theory]
    [InlineData("GlobalId;Pset_WallCommon.Span\nNORTH;1,234\nSOUTH;2,5", null, 1.234)]
    [InlineData("GlobalId,Pset_WallCommon.Span\nNORTH,1.234", null, 1.234)]
    [InlineData("GlobalId;Pset_WallCommon.Span\nNORTH;1.234", ',', 1234)]
    public void An_unclear_number_is_settled_by_the_sheet_or_the_caller(string sheet, char? mark, double expected)
    {
        using StepModel model = Open("IFC4");

        Apply(model, sheet, new TableReadOptions { DecimalMark = mark });

        Assert.Equal(expected, model.ValueOf(NorthWall, Common, "Span"));
    }

    [Theory]
    [InlineData(
        "GlobalId;Pset_WallCommon.Span\nSOUTH;7\nNORTH;1,234",
        "Row 3, column Pset_WallCommon.Span: '1,234' may be"
    )]
    [InlineData(
        "GlobalId;Pset_WallCommon.Span\nSOUTH;2.5\nNORTH;1,234",
        "Row 3, column Pset_WallCommon.Span: '1,234' may be"
    )]
    [InlineData("Title\n\nGlobalId,Name\nNORTH,\"a\nb\"\n\nlost,b", "Row 6, column GlobalId: No object or type has")]
    [InlineData("GlobalId,Name\nNORTH,a\nNORTH,b", "Row 3, column GlobalId: Row 2 has")]
    [InlineData(
        "GlobalId,Pset_WallCommon.Span\nNORTH,3 m",
        "Row 2, column Pset_WallCommon.Span: '3 m' is not a number"
    )]
    [InlineData("GlobalId,Pset_WallCommon.Span\nNORTH,-3", "Row 2, column Pset_WallCommon.Span: An IfcPositiveLength")]
    [InlineData("GlobalId,Pset_WallCommon.Span\nNORTH,1,5", "Row 2, column C: '5' has no heading")]
    [InlineData(
        "GlobalId,Pset_WallCommon.IsExternal\nNORTH,maybe",
        "Row 2, column Pset_WallCommon.IsExternal: 'maybe'"
    )]
    [InlineData("GlobalId,Pset_WallCommon.FireRating\nNORTH,", "Row 2, column Pset_WallCommon.FireRating: The value")]
    [InlineData("GlobalId,Kinds.Status\nNORTH,LOST", "Row 2, column Kinds.Status: 'LOST' is not among")]
    [InlineData("GlobalId,Name,Materials\nNORTH,New,Oak", "Row 2, column Materials: The model has")]
    [InlineData("GlobalId,Storey\nNORTH,Upper\nSOUTH,Attic", "Row 3, column Storey: The model has no storey")]
    [InlineData("GlobalId,Name\nNORTH,12\" pipe\nSOUTH,14\" pipe", "Row 2, column B: A quote")]
    [InlineData("GlobalId,A.B,A.B\nNORTH,1,2", "Row 1, column C: The heading")]
    [InlineData("GlobalId,A.B\nNORTH,#DIV/0!", "Row 2, column A.B: #DIV/0! is the error")]
    [InlineData("Id,Name\nNORTH,a", "No row has a GlobalId")]
    public void A_bad_cell_is_named_and_nothing_is_written(string sheet, string problem)
    {
        using StepModel model = Open("IFC4");
        byte[] before = model.Bytes();

        TableException refusal = Assert.Throws<TableException>(() => Apply(model, sheet));

        Assert.StartsWith(problem, $"{Assert.Single(refusal.Problems)}", StringComparison.Ordinal);
        Assert.Equal(before, model.Bytes());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_new_property_is_typed_like_the_models_others_or_else_by_its_column(string release)
    {
        using StepModel model = Open(release);

        TableChanges changes = Apply(
            model,
            $"GlobalId,{Common}.Span,A.Done,A.Cost,A.Mark,A.Code\nEAST,30,yes,1,12,007\nSOUTH,250,no,2.5,12a,008"
        );

        Assert.Equal(
            [
                ("Span", 0.3, "IfcPositiveLengthMeasure"),
                ("Done", true, "IfcBoolean"),
                ("Cost", 1.0, "IfcReal"),
                ("Mark", "12", "IfcLabel"),
                ("Code", "007", "IfcLabel"),
            ],
            model
                .At(EastWall)
                .GetAllProperties()
                .Where(property => property.Name is not ("IsExternal" or "Length"))
                .Select(property => (property.Name, property.SIValue, property.TypeName))
        );
        Assert.Contains("'12' and '12a'", Assert.Single(changes.Notes), StringComparison.Ordinal);
        Assert.Equal("", model.Errors());
    }

    [Fact]
    public void Names_storeys_lists_and_bounds_are_written_and_a_remark_is_noted()
    {
        using StepModel model = Open("IFC4");

        TableChanges changes = Apply(
            model,
            "GlobalId,Name,Storey,Kinds.Gaps,Kinds.Range,Remark\nHOLE,Opening,Upper\nNORTH,Front,Upper,1|2,| 5 | 4,seen"
        );

        Assert.Equal((5, 2), (changes.ValuesSet, changes.ElementsChanged));
        Assert.Contains("'Remark'", Assert.Single(changes.Notes), StringComparison.Ordinal);
        Assert.Equal(
            ("Front", model.At(Upper)),
            (model.At(NorthWall).GetValue("Name").AsString(), model.At(NorthWall).GetStorey<StepEntity>())
        );
        Assert.Equal(new object[] { 1.0, 2.0 }, model.ValueOf(NorthWall, "Kinds", "Gaps"));
        Assert.Equal(new PropertyBounds(null, 5.0, 4.0), model.ValueOf(NorthWall, "Kinds", "Range"));
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, 250.0)]
    public void An_empty_cell_removes_the_value_unless_told_not_to(bool ignoresEmpty, double? expected)
    {
        using StepModel model = Open("IFC4");

        Apply(model, $"GlobalId,{Common}.Span\nNORTH,", new TableReadOptions { IgnoreEmptyCells = ignoresEmpty });

        Assert.Equal(
            (expected, 250.0),
            (model.ValueOf(NorthWall, Common, "Span"), model.ValueOf(SouthWall, Common, "Span"))
        );
    }

    [Fact]
    public void What_a_spreadsheet_does_to_untouched_cells_is_no_change()
    {
        using StepModel model = Open("IFC4");
        model.At(NorthWall).SetProperty("A", "Third", 1000.0 / 3);
        model.At(NorthWall).SetProperty("A", "Flag", "True");
        model.At(NorthWall).SetProperty("A", "Word", " ü壁 ");
        byte[] sheet = Encoding.Latin1.GetBytes(
            WithGlobalIds("GlobalId;A.Third;A.Flag;A.Word\nNORTH;333,3333333;WAHR;ü?")
        );

        Assert.Equal(0, model.ApplyTable(new MemoryStream(sheet)).ElementsChanged);
        Assert.Equal(1, Apply(model, "GlobalId;A.Third\nNORTH;333,33").ValuesSet);
    }

    [Fact]
    public void UTF8_with_a_stray_byte_is_refused_and_a_stated_code_page_is_used()
    {
        using StepModel model = Open("IFC4");
        byte[] start = Encoding.UTF8.GetBytes(WithGlobalIds("GlobalId,A.B\nNORTH,"));
        var cyrillic = new TableReadOptions { FallbackEncoding = CodePagesEncodingProvider.Instance.GetEncoding(1251) };

        TableException refusal = Assert.Throws<TableException>(() =>
            model.ApplyTable(new MemoryStream([.. start, .. "ü"u8, 0xFF]))
        );
        model.ApplyTable(new MemoryStream([.. start, 0xFF]), cyrillic);

        Assert.Contains("line 2", refusal.Message, StringComparison.Ordinal);
        Assert.Equal("я", model.ValueOf(NorthWall, "A", "B"));
    }

    [Fact]
    public void A_repeated_GlobalId_reads_back_and_cannot_be_changed()
    {
        using StepModel model = Open("IFC4");
        model.At(SouthWall).SetValue("GlobalId", GlobalIdOf(NorthWall));

        Assert.Equal(0, Apply(model, CsvOf(model)).ElementsChanged);
        Assert.Throws<TableException>(() => Apply(model, "GlobalId,Name\nNORTH,Other"));
    }

    private static string CsvOf(StepModel model)
    {
        using var stream = new MemoryStream();
        ElementTable.Of(model).WriteCsv(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static string WithGlobalIds(string sheet) =>
        Placeholders.Aggregate(sheet, (text, wall) =>
            text.Replace(wall.Word, GlobalIdOf(wall.Id), StringComparison.Ordinal)
        );

    private static TableChanges Apply(StepModel model, string sheet, TableReadOptions? options = null) =>
        model.ApplyTable(
            new MemoryStream(Encoding.UTF8.GetBytes(WithGlobalIds(sheet))),
            options ?? new TableReadOptions()
        );
}
