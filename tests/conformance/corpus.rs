//! The data files.

use serde::Deserialize;

#[derive(Deserialize)]
pub struct World {
    pub id: String,
    pub language: Option<String>,
    pub floats: Option<bool>,
    pub types: Vec<Class>,
    pub operators: Vec<Operator>,
    pub queries: Vec<Query>,
}

#[derive(Deserialize)]
pub struct Class {
    pub name: String,
    pub base: Option<String>,
}

#[derive(Deserialize)]
pub struct Operator {
    /// Its position in the file, by which answers name it.
    #[serde(skip)]
    pub index: usize,
    pub on: String,
    pub kind: String,
    pub from: String,
    pub to: String,
    pub by: String,
}

#[derive(Deserialize, Debug)]
pub struct Query {
    pub from: String,
    pub to: String,
    pub mode: String,
    pub source: Option<String>,
    #[serde(flatten)]
    agreed: Answer,
    answers: Option<Answers>,
}

#[derive(Deserialize, Debug)]
struct Answers {
    roslyn: Answer,
}

#[derive(Deserialize, Debug, Default)]
#[serde(default)]
pub struct Answer {
    pub verdict: String,
    pub calls: Vec<usize>,
    pub downcast: bool,
    pub lifted: bool,
    pub unwraps: bool,
}

impl Query {
    /// Where the compilers differ, Roslyn's.
    pub fn answer(&self) -> &Answer {
        self.answers.as_ref().map_or(&self.agreed, |answers| &answers.roslyn)
    }
}

impl World {
    /// Whether `class` is `base`, or derives from it.
    pub fn is_a(&self, class: &str, base: &str) -> bool {
        let parent = self.types.iter().find(|it| it.name == class).and_then(|it| it.base.as_ref());
        class == base || parent.is_some_and(|parent| self.is_a(parent, base))
    }
}

pub fn load(name: &str) -> Vec<World> {
    let path = format!("{}/tests/conformance/data/{name}.jsonl", convert::ROOT);
    let parse = |line| {
        let mut world: World = serde_json::from_str(line).unwrap();
        world.operators.iter_mut().enumerate().for_each(|(index, it)| it.index = index);
        world
    };
    std::fs::read_to_string(path).unwrap().lines().map(parse).collect()
}
