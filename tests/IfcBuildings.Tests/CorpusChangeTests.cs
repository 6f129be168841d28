namespace IfcCodegen.Buildings.Tests;

public class CorpusChangeTests
{
    [Fact]
    public void The_table_of_every_real_file_reads_back_as_no_change()
    {
        StepSchema[] releases = Releases.All();
        string[] files = Releases.CorpusFiles();

        Assert.NotEmpty(files);
        Assert.All(files, file =>
        {
            using StepModel model = StepModel.Open(file, releases);
            using var csv = new MemoryStream();
            ElementTable.Of(model).WriteCsv(csv);
            csv.Position = 0;

            TableChanges changes = model.ApplyTable(csv);

            Assert.Equal((0, 0), (changes.ElementsChanged, changes.Notes.Count));
        });
    }
}
