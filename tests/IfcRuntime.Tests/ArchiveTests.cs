using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class ArchiveTests
{
    [Theory]
    [InlineData("model.ifc", "documents/part.stp")]
    [InlineData("model.ifc", "links/other.ifc")]
    [InlineData("model.ifc", @"links\other.ifc")]
    [InlineData("./model.stp", "links/other.ifc")]
    [InlineData("model.ifc", "part.stp")]
    [InlineData("model.ifc", "model.ifcxml")]
    [InlineData("project/model.ifc", "project/links/other.ifc")]
    public void The_model_is_the_one_in_the_main_folder(string name, string otherName)
    {
        using StepModel model = OpenBytes(
            Zip((otherName, FileOf(Sample(1, "'other'"))), (name, FileOf(Sample(1, "'main'"))))
        );

        Assert.Equal("main", model.Get<Sample>(1).Text);
    }

    [Fact]
    public void A_linked_file_is_not_taken_for_a_model_in_XML()
    {
        byte[] archive = Zip(("model.ifcxml", "<ifcXML/>"), ("documents/part.stp", FileOf(Sample(1))));

        using StepModel model = OpenBytes(archive);

        Assert.Equal(0, model.Count);
    }

    [Fact]
    public void An_archive_that_is_cut_short_says_so()
    {
        byte[] cut = Zip(("model.ifc", FileOf(Sample(1))))[..100];

        Assert.Contains(
            "cut short",
            Assert.Throws<StepFormatException>(() => OpenBytes(cut)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_damaged_side_entry_is_kept_as_it_is_or_named_and_never_passed_off_as_sound()
    {
        byte[] archive = Zip(("model.ifc", FileOf(Sample(1))), ("note.txt", "words"));
        archive[archive.AsSpan().IndexOf("words"u8)] = (byte)'c';
        using StepModel model = OpenBytes(archive);
        var packed = new StepWriteOptions { Compress = true };
        using var untouched = new MemoryStream();

        model.Save(untouched, packed);
        model.Get<Sample>(1).Whole = 5;
        StepFormatException refusal = await Assert.ThrowsAsync<StepFormatException>(() =>
            model.SaveAsync(Stream.Null, packed, TestContext.Current.CancellationToken)
        );

        Assert.Equal(archive, untouched.ToArray());
        Assert.Contains("note.txt", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(FileOf(Sample(1, whole: "5")), model.Text());
    }
}
