using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class InstanceTests
{
    [Fact]
    public void An_instance_is_created_from_its_type_at_run_time()
    {
        using StepModel model = Open("");
        StepEntity washer = Entity("washer").CreateInstance();
        washer.SetValue("name", "w");

        Assert.Equal("#1=WASHER('w',*,$,$);", model.Add(washer).GetRecordText());
        Assert.IsType<Washer>(washer);
        Assert.Throws<InvalidOperationException>(Entity("item").CreateInstance);
    }

    [Fact]
    public void An_instance_keeps_its_hash_when_it_is_added()
    {
        using StepModel model = Open("");
        var part = new Part { Name = "p", Size = 1 };
        HashSet<StepEntity> set = [part];

        model.Add(part);

        Assert.Contains(model.Find(1)!, set);
    }

    [Fact]
    public void A_transient_pass_keeps_no_new_object_and_finds_those_that_were_kept()
    {
        using StepModel model = Open("#1=PART('a',1.,$,$);#2=PART('b',2.,$,$);");
        StepEntity? kept = model.Find(1);
        StepEntity? transient = null;

        model.ReadTransiently(() =>
        {
            Assert.Same(kept, model.Find(1));
            transient = model.Find(2);
        });

        Assert.NotSame(transient, model.Find(2));
        Assert.Equal(transient, model.Find(2));
        Assert.Equal("b", transient!.GetValue("name").AsString());
    }

    [Fact]
    public void A_transient_pass_ends_with_its_exception_and_leaves_other_models_alone()
    {
        using StepModel model = Open("#1=PART('a',1.,$,$);");
        using StepModel other = Open("#1=PART('a',1.,$,$);");

        model.ReadTransiently(() => Assert.Same(other.Find(1), other.Find(1)));
        Assert.Throws<KeyNotFoundException>(() => model.ReadTransiently(() => model.Get<Part>(2)));

        Assert.Same(model.Find(1), model.Find(1));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(3000)]
    public void A_list_contains_just_the_instances_that_it_had_when_it_was_made(int count)
    {
        string records = Repeated(count, id => $"#{id}=PART('p',1.,$,$);") + Sample(count + 1);
        using StepModel model = Open(records);
        using StepModel twin = Open(records);
        IReadOnlyList<StepEntity> parts = model.All(Entity("part"));

        Assert.All(model.All<StepEntity>(), each => Assert.Equal(each is Part, parts.Contains(each)));
        Part[] later = [.. Enumerable.Range(0, 100).Select(_ => model.Add(new Part { Name = "p", Size = 1 }))];
        Assert.DoesNotContain([.. later, twin.Find(1)!], parts.Contains);
    }

    [Fact]
    public void Any_sequence_can_be_removed()
    {
        using StepModel model = Open("#1=PART('a',1.,$,$);#2=PART('b',2.,$,$);");

        model.Remove(model.All<Part>().Where(part => part.Size.Value > 1));

        Assert.Equal(1, Assert.Single(model.All<Part>()).InstanceId);
    }

    [Fact]
    public void A_debugger_shows_the_values()
    {
        using StepModel model = Open("#1=PART('a',1.,$,$);");

        Assert.Equal("#1 part('a',1.,$,$)", model.Get<Part>(1).DebuggerText);
    }

    [Fact]
    public void A_schema_does_not_keep_the_type_of_a_complex_instance_alive()
    {
        WeakReference type = TypeOfComplexInstance();

        GC.Collect();

        Assert.False(type.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference TypeOfComplexInstance()
    {
        const string Record = "#1=(CARTON($)KIT(()));";
        using StepModel first = Open(Record);
        using StepModel second = Open(Record);
        Assert.Same(first.Find(1)!.EntityType, second.Find(1)!.EntityType);
        Assert.NotEmpty(first.Validate().Findings);
        return new WeakReference(first.Find(1)!.EntityType);
    }

    private static EntityType Entity(string name) => (EntityType)WorkshopSchema.Instance.FindType(name)!;
}
