package format_test

import (
	"slices"
	"strings"
	"testing"

	"larkspur/graph/format"
)

// Each layout of one kind of node has {end} and {END}, and its weight, if any, in {w} or {half}.
var oneKindLayouts = map[string]string{
	"plain":                       "{end} {END}",
	"weighted":                    "{end} {END} {w}",
	"weights first":               "{half},{end},{END}",
	"SocioPatterns":               "{clock} {end} {END}",
	"SocioPatterns with classes":  "{clock}\t{end}\t{END}\t{class}\t{CLASS}",
	"SocioPatterns with grades":   "{clock} {end} {END} {grade} {GRADE}",
	"SocioPatterns with a header": "t,i,j,Ci,Cj\n{since},{end},{END},{class},{CLASS}",
	"SocioPatterns from zero":     "{since} {end} {END}",
	"contacts with a day":         "contact_time,day,id1,id2\n{since},{layer},{end},{END}",
	"time in the middle":          "{end} {clock} {END}",
	"time last":                   "{end},{END},{since}",
	"time, then weight":           "{end} {END} {clock} {w}",
	"intervals":                   "{clock} {later} {end} {END}",
	"intervals last":              "{end} {END} {clock} {later}",
	"Unix time first":             "{unix} {end} {END}",
	"dates":                       "{date},{end},{END},{w}",
	"years":                       "{end},{END},{year}",
	"serial first":                "{serial} {end} {END}",
	"serial and weight":           "{row},{end},{END},{w}",
	"serial last":                 "{end},{END},{serial}",
	"ids of edges":                "{id};{end};{END}",
	"a class beside each end":     "{end},{class},{END},{CLASS}",
	"a class before each end":     "{class},{end},{CLASS},{END},{w}",
	"a grade beside each end":     "{end} {grade} {END} {GRADE}",
	"named classes":               "pupil,form,mate,mate_form\n{end},{class},{END},{CLASS}",
	"classes named first":         "source_class,target_class,source_pupil,target_pupil\n{class},{CLASS},{end},{END}",
	"departments":                 "sender_dept,sender,recipient_dept,recipient,emails\n{class},{end},{CLASS},{END},{w}",
	"KONECT":                      "% asym positive\n{end} {END} {w} {unix}",
	"SNAP":                        "# Directed graph (each unordered pair of nodes is saved once): x.txt\n# FromNodeId\tToNodeId\n{end}\t{END}",
	"SNAP temporal":               "{end} {END} {unix}",
	"SNAP Bitcoin":                "{end},{END},{w},{unix}.5",
	"SNAP Reddit":                 "SOURCE_SUBREDDIT\tTARGET_SUBREDDIT\tPOST_ID\tTIMESTAMP\n{end}\t{END}\tp{id}\t{date} 16:39:58",
	"multiplex":                   "{layer} {end} {END} {w}",
	"multiplex with a header":     "layerID nodeID nodeID weight\n{layer} {end} {END} {w}",
	"STRING":                      "protein1 protein2 neighborhood fusion coexpression experimental combined_score\n9606.P{end} 9606.P{END} 0 {bit} {real} {real} {w}",
	"STRING's site":               "#node1\tnode2\tnode1_string_id\tnode2_string_id\thomology\tcombined_score\n{end}\t{END}\t9606.{alias}\t9606.{ALIAS}\t0\t{half}",
	"BioGRID":                     "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\tPubmed ID\tOrganism Interactor A\tOrganism Interactor B\tScore\n{id}\t{end}\t{END}\t{word}\t{WORD}\t{pubmed}\t9606\t9606\t{rare}",
	"PSI-MITAB":                   "#ID(s) interactor A\tID(s) interactor B\tAlt. ID(s) interactor A\tTaxid interactor A\tTaxid interactor B\tConfidence value(s)\nuniprotkb:{end}\tuniprotkb:{END}\tintact:EBI-{alias}|x:y\ttaxid:9606\ttaxid:9606\tintact-miscore:{real}",
	"TRRUST":                      "{end}\t{END}\t{type}\t{pubmed}",
	"OpenFlights":                 "7Q,811,{end},{alias},{END},{ALIAS},,0,CR2",
	"bike trips":                  "ride_id,started_at,ended_at,start_station_id,start_lat,end_station_id,end_lat,member\n{id},{date},{date},{end},{lat},{END},{LAT},{flag}",
	"flights":                     "YEAR,MONTH,CARRIER,ORIGIN,DEST,DISTANCE\n{year},{layer},{type},{end},{END},{real}",
	"Gephi":                       "Source,Target,Type,Id,Label,timeset,Weight\n{end},{END},Directed,{row},,,{w}",
	"Cytoscape":                   "SUID,interaction,name,selected,shared interaction,shared name,weight\n{id},pp,{end} (pp) {END},false,pp,{end} (pp) {END},{w}",
	"Neo4j":                       ":START_ID(Person),since:int,:END_ID(Person),:TYPE\n{end},{year},{END},{type}",
	"triples":                     "subject,predicate,object\n{end},{type},{END}",
	"pandas":                      ",0,1,2\n{row},{end},{END},{w}",
	"pandas twice":                ",Unnamed: 0,u,v,key,length\n{row},{row},{end},{END},0,{real}",
	"pandas merged":               "name_x,age_x,name_y,age_y,shared\n{end},{grade},{END},{GRADE},{w}",
	"R":                           "\"\",\"V1\",\"V2\",\"V3\"\n\"{serial}\",{end},{END},{w}",
	"R's table":                   "Var1 Var2 Freq\n{serial} {end} {END} {w}",
	"Hmisc":                       "row,column,cor,p\n{end},{END},{half},{p}",
	"p-values":                    "geneA\tgeneB\tp.adj\n{end}\t{END}\t{p}",
	"p-values without a header":   "{end}\t{END}\t{p}",
	"p-values before the weight":  "from,to,P-value,strength\n{end},{END},{p},{w}",
	"distances":                   "city1,city2,distance_km\n{end},{END},{real}",
	"flags":                       "{end},{END},{flag}",
	"flags as numbers":            "from,to,reciprocal\n{end},{END},{bit}",
	"a flag before the weight":    "{end},{END},{bit},{w}",
	"a source that is a database": "drug_a,drug_b,source,target\n{end},{END},{type},{class}x{flag}",
	"from and to as years":        "from,to,husband,wife\n{year},{until},{end},{END}",
	"start and end as times":      "start,end,caller,callee\n{clock},{later},{end},{END}",
	"followers":                   "follower_id,followed_id\n{end},{END}",
	"friends":                     "user_id,friend_id,created_at\n{end},{END},{unix}",
	"managers":                    "id,employee_id,manager_id\n{serial},{end},{END}",
	"citations":                   "paper_id,cited_paper_id\n{end},{END}",
	"spouses":                     "person_id,spouse_id\n{end},{END}",
	"synapses":                    "pre_id,post_id,synapses\n{end},{END},{w}",
	"weights of nodes":            "animal1,animal2,weight1,weight2\n{end},{END},{lat},{LAT}",
	"mentors":                     "mentor_id,mentee_id\n{end},{END}",
	"loans":                       "loan_no,lender,borrower,euros\n{id},{end},{END},{w}",
	"matches":                     "date,home_team,away_team,neutral\n{date},{end},{END},{flag}",
}

var twoKindLayouts = map[string]string{
	"MovieLens":       "userId,movieId,rating,timestamp\n{end},{END},{half},{unix}",
	"Last.fm":         "userID\tartistID\tweight\n{end}\t{END}\t{w}",
	"lower case":      "userid,itemid\n{end},{END}",
	"authors":         "paper_id,author_id\n{end},{END}",
	"orders":          "id,customer,product,quantity\n{serial},{end},{END},{w}",
	"courses":         "Student ID;Course ID;Year\n{end};{END};{year}",
	"an unknown kind": "user_id,badge_id\n{end},{END}",
	"KONECT":          "% bip posweighted\n{end} {END} {w}",
}

// Each table of nodes has its ids in {key}.
var nodeLayouts = map[string]string{
	"Gephi":            "Id,Label,timeset,indegree,outdegree,Degree,modularity_class\n{key},{title} X,,{few},{few},{w},{few}",
	"Gephi, plain":     "Id,Label\n{key},{title} X",
	"Cytoscape":        "SUID,name,selected,shared name\n{id},{key},false,{key}",
	"Neo4j":            "personId:ID,name,born:int,:LABEL\n{key},{title} X,{year},{type}",
	"NodeXL":           "Vertex,Color,Shape,Size\n{key},{type},Disk,{w}",
	"places":           "name,lat,lon\n{key},{real},{real}",
	"cities":           "city,country,population,latitude,longitude\n{key},{type},{pubmed},{real},{real}",
	"coordinates":      "id,x,y\n{key},{real},{real}",
	"bare coordinates": "{key} {real} {real}",
	"a class list":     "pupil,gender,form,marks\n{key},{flag},{class},{w}",
	"people":           "id,name,age,department,office\n{key},{title} X,{w},{type},{class}",
	"SocioPatterns":    "{key}\t{class}\t{type}",
	"membership":       "node,community\n{key},{few}",
	"pandas":           ",name,club,score\n{row},{key},{type},{half}",
	"MovieLens":        "movieId,title,genres\n{key},{title} ({year}),{type}",
	"OpenFlights":      "{serial},{title} Airport,{class},{type},Q{key},{real},{real},{few}",
	"STRING":           "#string_protein_id\tpreferred_name\tprotein_size\tannotation\n9606.P{key}\t{title}\t{w}\tA protein {id}",
	"centralities":     "gene,degree,betweenness,closeness\n{key},{w},{real},{real}",
}

// Two modes without a word to say so: their ids lie apart.
var apartLayouts = map[string]string{
	"plain":        "{end} {END}",
	"counts":       "{end} {END} {w}",
	"ratings":      "{end}::{END}::{w}::{unix}",
	"a time first": "{clock},{end},{END}",
	"a type":       "{end},{END},{type}",
}

func checkLayouts(t *testing.T, layouts map[string]string, twoModes bool, names ...func(side, node int) string) {
	for what, template := range layouts {
		t.Run(what, func(t *testing.T) {
			for i, name := range names {
				for order, compare := range orders {
					p := plant(uint64(i+len(order)), 24, name, twoModes)
					slices.SortStableFunc(p.edges, compare)
					if fault := p.misread(template, twoModes); fault != "" {
						t.Errorf("%s: %s", order, fault)
					}
				}
			}
			// The top of a long, sorted file is unlike the rest.
			p := plant(1, 2000, names[len(names)-1], twoModes)
			slices.SortStableFunc(p.edges, orders["by source"])
			if fault := p.misread(template, twoModes); fault != "" {
				t.Errorf("long: %s", fault)
			}
		})
	}
}

func TestLayoutsOfOneKind(t *testing.T) {
	checkLayouts(t, oneKindLayouts, false, byWord, byBadge, fromOne)
}
func TestLayoutsOfTwoKinds(t *testing.T) { checkLayouts(t, twoKindLayouts, true, fromOne) }

func TestLayoutsWithIDsApart(t *testing.T) {
	checkLayouts(t, apartLayouts, true, func(side, node int) string { return byBadge(0, 3000*side+node) }, func(side, node int) string { return fromOne(0, 5000*side+node) })
}

func TestTablesOfNodesAreRefused(t *testing.T) {
	for what, template := range nodeLayouts {
		for _, name := range namings {
			data := plant(1, 12, name, false).table(template)
			if _, err := format.Read(data, "", format.Choices{}); err == nil || !strings.Contains(err.Error(), "table of nodes") {
				t.Errorf("%s: got %v from\n%s", what, err, data)
			}
		}
	}
}
