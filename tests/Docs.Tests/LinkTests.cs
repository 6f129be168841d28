namespace IfcCodegen.Tests;

public class LinkTests
{
    [Fact]
    public void Every_link_leads_somewhere()
    {
        List<string> broken = [];
        foreach (string page in Page.AllPaths)
        {
            IEnumerable<string> links = new Page(page).Links.Where(IsLocal);
            broken.AddRange(links.Where(link => !LeadsSomewhere(page, link)).Select(link => $"{page}: {link}"));
        }

        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    [Fact]
    public void The_readme_links_to_every_page_of_the_manual()
    {
        IEnumerable<string> pages = Directory.GetFiles(TestFiles.InRepository("docs"), "*.md");
        IEnumerable<string> links = pages.Select(page => "docs/" + Path.GetFileName(page));

        Assert.Empty(links.Except(new Page("README.md").Links));
    }

    [Fact]
    public void The_readme_of_a_package_has_no_link_into_the_repository()
    {
        string[] parts = [.. Page.PackageExamplePaths, "docs/packages.md"];

        Assert.NotEmpty(Page.PackageExamplePaths);
        Assert.All(parts, part => Assert.DoesNotContain(new Page(part).Links, IsLocal));
    }

    private static bool IsLocal(string link) => !link.StartsWith("https://", StringComparison.Ordinal);

    private static bool LeadsSomewhere(string page, string link)
    {
        string[] pathAndAnchor = link.Split('#');
        string path = pathAndAnchor[0];
        string target = path.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, path);
        if (!Path.Exists(TestFiles.InRepository(target)))
        {
            return false;
        }

        return pathAndAnchor is not [_, string anchor] || new Page(target).Anchors.Contains(anchor);
    }
}
