using IfcCodegen.Metadata;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class TransactionTests
{
    private const string Records = """
        #1= PART( 'a', 1.0, $, #2 ); /* kept */
        #2= PART( 'b', 2.0, $, $ );
        #3= KIT( (#1, #2) );
        #4= CARTON( #3 );
        #5= PART( 'short', 1.0 );
        #6= GRID( 0, (1.), ((1.), (2., 3.)) );
        """;

    private static readonly EntityAttribute ItemName = (
        (EntityType)WorkshopSchema.Instance.FindType("item")!
    ).FindAttribute("name")!;

    [Fact]
    public void What_is_not_committed_is_undone_to_the_byte()
    {
        using StepModel model = Open(Records);
        Part part = model.Get<Part>(2);
        Part added;

        using (model.BeginTransaction())
        {
            model.Header.Name = "other";
            model.Get<Part>(5).Spare = part;
            model.Get<Grid>(6).Rows![1].Clear();
            added = model.Add(NewPart("c"));
            model.Remove(part);
        }

        Assert.Equal(FileOf(Records), model.Text());
        Assert.Equal((model, null, 6), (part.Model, added.Model, model.Count));
        Assert.Equal(added.InstanceId, model.Add(NewPart("d")).InstanceId);
        Assert.Throws<InvalidOperationException>(() => added.Name = "late");
    }

    [Fact]
    public void An_archive_is_saved_as_it_came_after_undoing()
    {
        using StepModel plain = Open(Records);
        using var archive = new MemoryStream();
        plain.Save(archive, new StepWriteOptions { Compress = true });
        byte[] withComment = [.. archive.ToArray()[..^2], 1, 0, (byte)'!'];
        using StepModel model = OpenBytes(withComment);

        using (model.BeginTransaction())
        {
            model.Get<Kit>(3).Members.Add(NewPart("c"));
        }

        using var saved = new MemoryStream();
        model.Save(saved, new StepWriteOptions { Compress = true });
        Assert.Equal(withComment, saved.ToArray());
    }

    [Fact]
    public void An_outer_transaction_undoes_a_committed_inner_one()
    {
        using StepModel model = Open(Records);
        Part part = model.Get<Part>(1);

        using (StepTransaction outer = model.BeginTransaction())
        {
            using (StepTransaction kept = model.BeginTransaction())
            {
                part.Name = "kept";
                Assert.Throws<InvalidOperationException>(outer.Commit);
                kept.Commit();
                Assert.Throws<InvalidOperationException>(kept.Rollback);
            }

            using (model.BeginTransaction())
            {
                part.Name = "dropped";
            }

            Assert.Equal("kept", part.Name.Value);
        }

        Assert.Equal(FileOf(Records), model.Text());
    }

    [Fact]
    public void Undoing_the_outer_transaction_ends_the_inner_one()
    {
        using StepModel model = Open(Records);
        StepTransaction outer = model.BeginTransaction();
        StepTransaction inner = model.BeginTransaction();
        model.Get<Part>(1).Name = "x";

        outer.Rollback();

        Assert.Throws<InvalidOperationException>(inner.Commit);
        Assert.Equal(FileOf(Records), model.Text());
    }

    [Fact]
    public void A_list_that_was_taken_inside_an_undone_transaction_is_still_the_attributes()
    {
        using StepModel model = Open(Records);
        Kit kit = model.Get<Kit>(3);
        IList<Item> members;
        using (model.BeginTransaction())
        {
            kit.Members.RemoveAt(0);
            members = kit.Members;
        }

        members.Add(model.Get<Part>(5));

        Assert.Equal("#3=KIT((#1,#2,#5));", kit.GetRecordText());
    }

    [Fact]
    public void The_index_of_a_text_sees_edits_and_their_undoing()
    {
        using StepModel model = Open(Records);
        Assert.Equal([1], Named(model, "a"));

        using (model.BeginTransaction())
        {
            model.Get<Part>(2).Name = "a";
            model.Add(NewPart("a"));
            model.Remove(model.Get<Part>(1));
            Assert.Equal([2, 7], Named(model, "a"));
            Assert.Empty(Named(model, "b"));
        }

        Assert.Equal([1], Named(model, "a"));
        Assert.Equal([2], Named(model, "b"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Random_edits_of_long_lists_match_a_plain_list_and_are_undone(int seed)
    {
        const int PartCount = 400;
        IEnumerable<int> ids = Enumerable.Range(10, PartCount);
        string parts = string.Concat(ids.Select(id => $"#{id}= PART('p{id}',1.0,$,#1);\n"));
        string kitRecord = $"#2= KIT(({string.Join(',', ids.Select(id => $"#{id}"))}));";
        using StepModel model = Open($"#1= PART('shared',1.0,$,$);\n{parts}{kitRecord}");
        IList<Item> members = model.Get<Kit>(2).Members;
        List<Item> expected = [.. members];
        var open = new Stack<(StepTransaction Transaction, string State, List<Item> Members)>();
        var random = new Random(seed);

        for (int step = 0; step < 400; step++)
        {
            int turn = random.Next(20);
            if (turn < 2 || open.Count == 0)
            {
                open.Push((model.BeginTransaction(), StateOf(model), [.. expected]));
            }
            else if (turn == 2)
            {
                open.Pop().Transaction.Commit();
            }
            else if (turn == 3)
            {
                (StepTransaction transaction, string state, expected) = open.Pop();
                transaction.Rollback();
                Assert.Equal(state, StateOf(model));
            }
            else
            {
                EditAtRandom(model, members, expected, random);
            }

            Assert.Equal(expected, members);
        }

        using StepModel fresh = OpenBytes(model.Bytes());
        Assert.Equal(StateOf(fresh), StateOf(model));
    }

    private static void EditAtRandom(StepModel model, IList<Item> members, List<Item> expected, Random random)
    {
        int index = random.Next(expected.Count);
        Item item = expected[random.Next(expected.Count)];
        Assert.Equal(expected.IndexOf(item), members.IndexOf(item));
        switch (random.Next(8))
        {
            case 0:
                members.Insert(index, item);
                expected.Insert(index, item);
                break;
            case 1:
                members[index] = item;
                expected[index] = item;
                break;
            case 2:
                Part added = NewPart("n");
                added.Spare = model.Get<Part>(1);
                members.Add(added);
                expected.Add(added);
                break;
            case 3:
                members.Remove(item);
                expected.Remove(item);
                break;
            default:
                model.Remove(item);
                expected.RemoveAll(member => member == item);
                break;
        }
    }

    private static string StateOf(StepModel model)
    {
        IEnumerable<string> references = model
            .All<Part>()
            .Select(part => $"{part.Kits.Count} {part.CountReferences()} {string.Join(',', part.GetReferrers())}");
        return model.Text() + string.Join(';', references);
    }

    private static Part NewPart(string name) => new() { Name = name, Size = 1 };

    private static long[] Named(StepModel model, string name) =>
        [.. model.FindBy(ItemName, name).Select(item => item.InstanceId)];
}
