using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class EditingTests
{
    private const string Records = """
        #1= PART( 'a', 1.0, $, #2 ); /* kept */
        #2= PART( 'b', 2.0, $, $ );
        #3= KIT( (#1, #2) );
        #4= CARTON( #3 );
        """;

    [Fact]
    public void Only_edited_records_differ()
    {
        using StepModel model = OpenFile(FileOf(Records).ReplaceLineEndings("\r\n"));

        model.Get<Part>(1).Name = "ä's";
        model.Get<Part>(2).Size = 2;
        model.Add(new Washer("w") { Surface = Finish.Smooth });

        string expected =
            Records.Replace(
                "#1= PART( 'a', 1.0, $, #2 );",
                @"#1=PART('\X2\00E4\X0\''s',1.,$,#2);",
                StringComparison.Ordinal
            ) + "\n#5=WASHER('w',*,.SMOOTH.,$);";
        Assert.Equal(FileOf(expected).ReplaceLineEndings("\r\n"), model.Text());
    }

    [Fact]
    public void A_model_is_built_from_nothing_with_what_its_instances_refer_to()
    {
        using StepModel model = StepModel.Create(WorkshopSchema.Instance);
        model.Header.Authors = ["Zoë"];
        var bolt = new Bolt
        {
            Name = "b",
            Size = 8,
            Tags = ["m8"],
        };
        var carton = new Carton { Content = new Kit { Members = [bolt] } };
        Assert.Equal((null, 0), (bolt.Model, bolt.InstanceId));

        model.Add(carton);
        model.Add(
            new AngleSample
            {
                Choice = new AngleMeasure(0.5),
                Choices = [new FinishValue(Finish.Rough), new IndexPair([1, 2]), bolt],
                Bits = StepBinary.FromBits("101"),
            }
        );

        Assert.Same(bolt, model.All<Item>()[0]);
        Assert.Same(carton, bolt.Kits[0].Box);
        Assert.Contains(
            """
            #1=BOLT('b',8.,$,$,('m8'));
            #2=KIT((#1));
            #3=CARTON(#2);
            #4=ANGLE_SAMPLE($,$,$,$,$,"15",ANGLE_MEASURE(0.5),(FINISH(.ROUGH.),INDEX_PAIR((1,2)),#1),$);
            """,
            model.Text(),
            StringComparison.Ordinal
        );
        using StepModel again = OpenBytes(model.Bytes());
        Assert.Equal(("", "", "Zoë"), (model.Summary(), again.Summary(), again.Header.Authors[0]));
    }

    [Fact]
    public void Inverses_derived_values_and_validation_see_edits()
    {
        using StepModel model = Open(Records);
        (Part first, Part second, Kit kit) = (model.Get<Part>(1), model.Get<Part>(2), model.Get<Kit>(3));
        Assert.Equal((1, 1L, ""), (first.Kits.Count, first.Depth, model.Summary()));

        var third = new Part { Name = "c", Size = 100 };
        kit.Members[0] = third;
        second.Spare = third;

        Assert.Equal((0, 1, 2L, "E part.small #5"), (first.Kits.Count, third.Kits.Count, first.Depth, model.Summary()));
        Assert.Equal([second, kit], third.GetReferrers());
    }

    [Fact]
    public void Lists_behave_as_lists_do()
    {
        using StepModel model = Open("#1=GRID(0,(1.),((1.),(2.,3.)));");
        Grid grid = model.Get<Grid>(1);
        IList<IList<PositiveLength>> rows = grid.Rows!;
        IList<PositiveLength> inner = rows[1];

        inner.Insert(0, 9);
        Assert.Equal(3, grid.Rows![1].Count);
        (rows[0], rows[1]) = (rows[1], rows[0]);
        Assert.True(rows[0].Remove(2));
        Assert.Equal("((9.,3.),(1.))", grid.GetValue("rows").ToString());

        grid.Rows =
        [
            [5],
        ];
        rows.Clear();
        Assert.Equal("((5.))", grid.GetValue("rows").ToString());
        Assert.Throws<ArgumentOutOfRangeException>(() => grid.Cells.RemoveAt(1));
    }

    [Fact]
    public void What_a_file_cannot_hold_is_refused_and_changes_nothing()
    {
        using StepModel model = Open(
            Records + "\n#5=BOLT('c',1.,$,$,('t'));\n#6=WASHER('d',*,$,$);\n#7=PART('e',1.,$,$;"
        );
        using StepModel other = Open(Records);
        string before = model.Text();
        Part part = model.Get<Part>(1);

        Assert.Throws<ArgumentOutOfRangeException>(() => part.Size = double.NaN);
        Assert.Throws<ArgumentOutOfRangeException>(() => part.Surface = (Finish)99);
        Assert.Throws<ArgumentNullException>(() => part.Name = default);
        Assert.Throws<ArgumentException>(() => part.SetValue("size", "big"));
        Assert.Throws<ArgumentException>(() => model.Get<Kit>(3).Members.Add(null!));
        Assert.Throws<ArgumentException>(() =>
            model.Get<Bolt>(5).Spare = new Point { Name = "p", Coordinates = [0, 0] }
        );
        Assert.Throws<ArgumentException>(() =>
            part.Spare = new Part
            {
                Name = "n",
                Size = 1,
                Spare = other.Get<Part>(1),
            }
        );
        Assert.Throws<InvalidOperationException>(() => model.Get<Washer>(6).Size = 3);
        Assert.Throws<InvalidOperationException>(() => model.Get<Part>(7).Size = 3);
        Assert.Equal(before, model.Text());
    }

    [Fact]
    public void Removing_takes_references_out_and_says_where()
    {
        using StepModel model = Open(Records);
        Part removed = model.Get<Part>(2);
        IList<Item> members = model.Get<Kit>(3).Members;

        IReadOnlyList<StepEntity> changed = model.Remove(removed);

        Assert.Equal([1, 3], changed.Select(entity => entity.InstanceId));
        Assert.Equal(FileOf("#1=PART('a',1.,$,$); /* kept */\n#3=KIT((#1));\n#4= CARTON( #3 );"), model.Text());
        Assert.Equal((3, null, null, 1), (model.Count, model.Find(2), removed.Model, members.Count));
        Assert.Throws<ArgumentException>(() => members.Add(removed));

        model.Remove(model.Get<Kit>(3));
        Assert.Empty(model.Get<Part>(1).Kits);
        Assert.Equal("E carton.content #4", model.Summary());
    }

    [Fact]
    public void A_new_id_is_never_one_that_a_dangling_reference_names()
    {
        using StepModel model = Open("#1=PART('a',1.,$,#2);");

        Assert.Equal(3, model.Add(new Part { Name = "b", Size = 1 }).InstanceId);
    }

    [Fact]
    public void Importing_copies_what_is_referred_to_once()
    {
        using StepModel target = Open(Sample(10));
        using (StepModel source = Open(Records + "\n#5=(ITEM('c')PART(3.,$,#1)TAGGED(('t')));\n#6=PART('d',1.,$,#99);"))
        {
            Assert.Equal("a", target.Import(source.Get<Kit>(3)).Members[0].Name.Value);
            Assert.Equal("t", target.Import(source.Get<Tagged>(5)).Tags[0].Value);
            Assert.Throws<ArgumentException>(() => target.Import(source.Get<Part>(6)));
        }

        Assert.Contains(
            "#11=PART('b',2.,$,$);\n#12=PART('a',1.,$,#11);\n#13=KIT((#12,#11));\n"
                + "#14=(ITEM('c')PART(3.,$,#12)TAGGED(('t')));\nENDSEC;",
            target.Text(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Copying_records_takes_faulty_ones_as_they_are_and_only_those_that_are_named()
    {
        using StepModel target = Open(Sample(10));
        using StepModel source = Open("#1=PART('a','long');\n#2=NOSUCH(#1,(2.));\n#3=PART('d',1.,$,#99);");
        StepEntity[] all = [.. source.All<StepEntity>()];
        string before = target.Text();

        Assert.Throws<ArgumentException>(() => target.CopyRecords([all[1]], record => record.RecordValues));
        Assert.Throws<ArgumentException>(() => target.CopyRecords(all, record => record.RecordValues));
        Assert.Equal(before, target.Text());
        IReadOnlyList<StepEntity> copies = target.CopyRecords([all[1], all[0]], record => record.RecordValues);

        Assert.Equal(["#12=NOSUCH(#11,(2.));", "#11=PART('a','long');"], copies.Select(copy => copy.GetRecordText()));
    }

    [Fact]
    public void Setting_the_header_mends_its_entry()
    {
        using StepModel model = OpenFile(
            FileOf("")
                .Replace("FILE_DESCRIPTION((''),'2;1');\n", "", StringComparison.Ordinal)
                .Replace("(''),(''),", "$,(),", StringComparison.Ordinal)
        );

        model.Header.Description = [""];
        model.Header.Name = "";

        Assert.Equal((FileOf(""), ""), (model.Text(), model.Summary()));
    }

    [Fact]
    public void Random_edits_leave_the_inverses_as_a_fresh_read_finds_them()
    {
        static string Inverses(StepModel model) =>
            string.Join(
                ';',
                model
                    .All<Part>()
                    .Select(part =>
                        $"{part.InstanceId} {part.GetValue("kits")} {string.Join(',', part.GetReferrers())}"
                    )
            );

        var random = new Random(3);
        using StepModel model = Open(Records);
        for (int step = 0; step < 300; step++)
        {
            T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
            (Part part, Kit kit) = (Any(model.All<Part>()), Any(model.All<Kit>()));
            Action[] edits =
            [
                () => kit.Members.Add(part),
                () => kit.Members.Remove(part),
                () =>
                    kit.Members = [
                        part,
                        new Part
                        {
                            Name = "n",
                            Size = 1,
                            Spare = part,
                        },
                    ],
                () => part.Spare = Any(model.All<Part>()),
                () => model.Add(new Kit { Members = [part, part] }),
                () => model.Remove(model.All<Part>().Count > 2 ? [part] : []),
            ];
            Any(edits)();

            using StepModel fresh = OpenBytes(model.Bytes());
            Assert.Equal(Inverses(fresh), Inverses(model));
        }
    }
}
